// Clocks a design and records its VGA pins. Each record is three words: the clock's count, the
// wires that are high, and the wires that have no value.
//
// Verilator has no unknown value. To find one all the same, a twin of the design can run beside
// it, in which whatever is unknown is 1 instead of 0: a colour on which they differ is unknown.
#include <cstdint>
#include <cstdio>
#include <memory>

#include "Vpixrom_wiring.h"
#include "verilated.h"

double sc_time_stamp() { return 0; }

static std::unique_ptr<Vpixrom_wiring> power_up(const char* name, int unknown_as) {
  Verilated::randReset(unknown_as);
  std::unique_ptr<Vpixrom_wiring> design(new Vpixrom_wiring(name));
  design->clock = 0;
  design->resetting = 0;
  design->eval();
  design->resetting = 1;
  design->eval();
  return design;
}

static inline uint32_t cycle(Vpixrom_wiring& design, uint32_t count) {
  design.clock = 1;
  design.eval();
  design.clock = 0;
  design.resetting = count < ${reset};
  design.eval();
  return design.wires;
}

int main(int argc, char** argv) {
  Verilated::commandArgs(argc, argv);
  FILE* trace = fopen("${trace}", "wb");
  auto design = power_up("design", 0);
  auto twin = argc > 1 ? power_up("twin", 1) : nullptr;
  uint32_t last[3] = {0, 0, 0};
  uint32_t next_beat = 1;
  for (uint32_t count = 1; count < ${limit} && !Verilated::gotFinish(); count++) {
    uint32_t high = cycle(*design, count);
    uint32_t unknown = twin ? high ^ cycle(*twin, count) : 0;
    if ((unknown & ${syncs}) != 0) {
      unknown = 0;
      if (count > 2 * ${reset}) twin = nullptr;  // Out of step, it tells nothing about colours.
    }
    high |= unknown;
    bool beat = count == next_beat;
    if (beat) next_beat += count / ${divisor} < ${beat} ? count / ${divisor} + 1 : ${beat};
    if (beat || high != last[1] || unknown != last[2]) {
      last[0] = count;
      last[1] = high;
      last[2] = unknown;
      fwrite(last, sizeof last, 1, trace);
      if (beat) fflush(nullptr);
    }
  }
  return fclose(trace);
}
