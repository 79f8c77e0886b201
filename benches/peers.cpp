// The peers that are C and C++ libraries. Usage: peers PROGRAM DATA RUNS BUDGET
// DATA holds rows, columns, the number of matrices, a modulus or 0, the matrices and a right side.

#include <fstream>
#include <iostream>
#include <string>
#include <vector>

// This comes first, or FFLAS defines a macro that breaks it.
#include <linbox/linbox-config.h>

#include <fflas-ffpack/fflas-ffpack.h>
#include <givaro/modular-balanced.h>
#include <linbox/matrix/dense-matrix.h>
#include <linbox/solutions/charpoly.h>
#include <linbox/solutions/det.h>
#include <linbox/solutions/solve.h>
#include <flint/fmpz_poly_mat.h>
extern "C" {
#include <iml.h>
}

#include "timed.h"

using Givaro::Integer;
using Ring = Givaro::ZRing<Integer>;
using Field = Givaro::ModularBalanced<double>;

static mpz_t *for_iml(const Integer *entries, size_t count) {
    mpz_t *copy = new mpz_t[count];
    for (size_t k = 0; k < count; ++k) mpz_init_set(copy[k], entries[k].get_mpz_const());
    return copy;
}

template <class Entry>
void print_times_side(const std::vector<Entry> &product, const Integer *side, size_t n) {
    for (size_t i = 0; i < n; ++i) {
        Integer sum = 0;
        for (size_t j = 0; j < n; ++j) sum += Integer(product[i * n + j]) * side[j];
        std::cout << sum << ' ';
    }
}

int main(int, char **arguments) {
    std::string program = arguments[1];
    std::ifstream data(arguments[2]);
    runs = std::stoul(arguments[3]);
    budget = std::stod(arguments[4]);
    size_t n, m, parts, modulus;
    data >> n >> m >> parts >> modulus;
    std::vector<Integer> entries(n * m * parts + n);
    for (auto &entry : entries) data >> entry;
    const Integer *side = &entries[n * m * parts];

    Ring ring;
    LinBox::DenseMatrix<Ring> a(ring, n, m);
    for (size_t k = 0; k < n * m; ++k) a.setEntry(k / m, k % m, entries[k]);

    if (program == "linbox-det") {
        Integer determinant;
        timed([&] { LinBox::det(determinant, a); });
        std::cout << determinant;
    } else if (program == "linbox-solve") {
        LinBox::DenseVector<Ring> b(ring, n), x(ring, m);
        for (size_t i = 0; i < n; ++i) b[i] = side[i];
        Integer denominator;
        timed([&] { LinBox::solve(x, denominator, a, b, LinBox::Method::Dixon()); });
        for (auto &top : x) std::cout << top * sign(denominator) << '/' << abs(denominator) << ' ';
    } else if (program == "linbox-charpoly") {
        LinBox::DensePolynomial<Ring> polynomial(ring);
        timed([&] { LinBox::charpoly(polynomial, a); });
        for (auto &coefficient : polynomial) std::cout << coefficient << ' ';
    } else if (program == "iml-solve" || program == "iml-diophantine") {
        std::vector<Integer> zeros(m + 1);
        std::vector<long> words(entries.begin(), entries.begin() + n * m);
        mpz_t *b = for_iml(side, n), *x = for_iml(zeros.data(), m + 1), *kernel;
        if (program == "iml-solve") {
            timed([&] { nonsingSolvMM(RightSolu, n, 1, words.data(), b, x, x[m]); });
            for (size_t j = 0; j < m; ++j) std::cout << x[j] << '/' << x[m] << ' ';
        } else {
            long dimension;
            timed([&] {
                certSolveLong(0, n, m, words.data(), b, x, x[m], nullptr, nullptr);
                dimension = kernelLong(n, m, words.data(), &kernel, 0);
            });
            std::cout << x[m] << ' ' << dimension;
        }
    } else if (program == "fflas-product" && modulus == 0) {
        std::vector<Integer> product(n * n);
        timed([&] {
            FFLAS::fgemm(ring, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, n, n, n, ring.one,
                         entries.data(), n, entries.data(), n, ring.zero, product.data(), n);
        });
        print_times_side(product, side, n);
    } else if (program == "fflas-product" || program == "ffpack-det") {
        Field field(modulus);
        std::vector<double> image(n * n), work(n * n);
        for (size_t k = 0; k < n * n; ++k) field.init(image[k], entries[k]);
        if (program == "fflas-product") {
            timed([&] {
                FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, n, n, n, field.one,
                             image.data(), n, image.data(), n, field.zero, work.data(), n);
            });
            print_times_side(work, side, n);
        } else {
            double determinant;
            timed([&] {
                work = image;
                FFPACK::Det(field, determinant, n, work.data(), n);
            });
            std::cout << long(determinant);
        }
    } else if (program == "flint-polynomial") {
        fmpz_poly_mat_t matrix;
        fmpz_poly_mat_init(matrix, n, n);
        for (size_t k = 0; k < n * n * parts; ++k)
            fmpz_poly_set_coeff_si(fmpz_poly_mat_entry(matrix, k / n % n, k % n), k / (n * n), long(entries[k]));
        fmpz_poly_t determinant;
        fmpz_poly_init(determinant);
        timed([&] { fmpz_poly_mat_det(determinant, matrix); });
        fmpz point = 3, value = 0;
        fmpz_poly_evaluate_fmpz(&value, determinant, &point);
        std::cout << fmpz_get_str(nullptr, 10, &value);
    } else {
        return 2;
    }
    std::cout << std::endl;
}
