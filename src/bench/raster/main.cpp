// Clocks the Verilated design for some frames. Prints the pins' checksum and the CPU seconds taken.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>

#include "Vsprites.h"

int main(int, char** argv) {
    const long clocks = 1344L * 625 * std::atol(argv[1]);
    Vsprites design;
    design.clk = 0;
    design.eval();
    uint64_t sum = 0, sum_of_sums = 0;
    const std::clock_t start = std::clock();
    for (long clock = 0; clock < clocks; clock++) {
        const uint32_t c = design.rgb;
        const uint32_t wide = ((c & 0xF00) << 8 | (c & 0x0F0) << 4 | (c & 0x00F)) * 0x11;
        sum += design.vsync << 25 | design.hsync << 24 | wide;
        sum_of_sums += sum;
        design.clk = 1;
        design.eval();
        design.clk = 0;
        design.eval();
    }
    const double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    std::printf("%lld %f\n", static_cast<long long>(sum_of_sums), seconds);
}
