// fplll and M4RI. Usage: structured_peer PROGRAM MATRIX RUNS BUDGET
// MATRIX has a line of integers for each row.

#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include <fplll.h>
#include <flint/fmpz_mat.h>
#include <m4ri/m4ri.h>

#include "timed.h"

using Rows = std::vector<std::vector<std::string>>;

static Rows read_rows(const char *path) {
    std::ifstream data(path);
    Rows rows;
    for (std::string line; std::getline(data, line);) {
        std::istringstream words(line);
        rows.emplace_back();
        for (std::string word; words >> word;) rows.back().push_back(word);
    }
    return rows;
}

// Prints the Gram determinant of the reduced basis.
static void reduce(const Rows &rows) {
    int n = rows.size(), m = rows[0].size();
    fplll::ZZ_mat<mpz_t> given(n, m), basis;
    for (int k = 0; k < n * m; ++k) given[k / m][k % m].set_str(rows[k / m][k % m].c_str());
    timed([&] {
        basis = given;
        fplll::lll_reduction(basis);
    });
    fmpz_mat_t reduced, gram;
    fmpz_mat_init(reduced, n, m);
    fmpz_mat_init(gram, n, n);
    for (int k = 0; k < n * m; ++k)
        fmpz_set_mpz(fmpz_mat_entry(reduced, k / m, k % m), basis[k / m][k % m].get_data());
    fmpz_mat_gram(gram, reduced);
    fmpz volume = 0;
    fmpz_mat_det(&volume, gram);
    std::cout << fmpz_get_str(nullptr, 10, &volume);
}

static void binary_rank(const Rows &rows) {
    size_t n = rows.size(), m = rows[0].size();
    mzd_t *given = mzd_init(n, m), *work = mzd_init(n, m);
    for (size_t k = 0; k < n * m; ++k) mzd_write_bit(given, k / m, k % m, rows[k / m][k % m] == "1");
    int rank;
    timed([&] { rank = mzd_echelonize(mzd_copy(work, given), 0); });
    std::cout << rank;
}

int main(int, char **arguments) {
    Rows rows = read_rows(arguments[2]);
    runs = std::stoul(arguments[3]);
    budget = std::stod(arguments[4]);
    if (std::string(arguments[1]) == "fplll") {
        reduce(rows);
    } else {
        binary_rank(rows);
    }
    std::cout << std::endl;
}
