// Runs some work up to `runs` times within the `budget`, and prints the seconds of each.

#include <chrono>
#include <iostream>

static size_t runs;
static double budget;

template <class Work> void timed(Work work) {
    double spent = 0;
    for (size_t run = 0; run < runs && spent < budget; ++run) {
        auto start = std::chrono::steady_clock::now();
        work();
        std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
        spent += seconds.count();
        std::cout << std::fixed << seconds.count() << ' ';
    }
    std::cout << '\n';
}
