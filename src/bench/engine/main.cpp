// Clocks the Verilated design. Prints the pins' checksum, and the CPU seconds after the warm-up.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>

#include "Vbench.h"

int main(int, char** argv) {
    const long warm_up = std::atol(argv[1]), clocks = std::atol(argv[2]);
    Vbench design;
    design.clk = 0;
    design.eval();
    uint64_t sum = 0, sum_of_sums = 0;
    std::clock_t start = 0;
    for (long clock = 0; clock < warm_up + clocks; clock++) {
        if (clock == warm_up) start = std::clock();
        design.clk = 1;
        design.eval();
        design.clk = 0;
        design.eval();
        sum += design.pins;
        sum_of_sums += sum;
    }
    const double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    std::printf("%lld %f\n", static_cast<long long>(sum_of_sums), seconds);
}
