// LinBox's sparse elimination. Usage: sparse_peer rank|det FILE.sms PRIME RUNS BUDGET

#include <fstream>
#include <iostream>
#include <string>

#include <linbox/linbox-config.h>

#include <givaro/modular.h>
#include <linbox/algorithms/gauss.h>
#include <linbox/matrix/sparse-matrix.h>

#include "timed.h"

using Field = Givaro::Modular<double>;
using Elimination = LinBox::GaussDomain<Field>;

int main(int, char **arguments) {
    std::string program = arguments[1];
    std::ifstream data(arguments[2]);
    Field field(std::stod(arguments[3]));
    runs = std::stoul(arguments[4]);
    budget = std::stod(arguments[5]);

    size_t rows, columns, i, j;
    long value;
    std::string kind;
    data >> rows >> columns >> kind;
    Elimination::Matrix a(field, rows, columns);
    while (data >> i >> j >> value && i > 0) {
        Field::Element entry;
        a.setEntry(i - 1, j - 1, field.init(entry, value));
    }

    Elimination elimination(field);
    size_t rank;
    Field::Element determinant;
    timed([&] {
        Elimination::Matrix work(a);
        if (program == "rank") {
            elimination.rankInPlace(rank, work);
        } else {
            elimination.detInPlace(determinant, work);
        }
    });
    std::cout << (program == "rank" ? long(rank) : long(determinant)) << std::endl;
}
