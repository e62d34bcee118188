// Usage, in a kit's folder: bench INPUT_BITS RANDOM_VECTORS MUTANTS
// Prints "MUTANT KIT RANDOM" for each: the first wrong beat under the kit's vectors and under
// random ones, or -1. Both sides stall at random. Mutant 0 is the unchanged circuit.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <random>
#include <vector>

#include "Vbench.h"
#include "verilated.h"

namespace {

constexpr int kPatience = 200;

using Words = std::vector<uint64_t>;

Words read(const char* path) {
  std::ifstream file(path);
  Words words;
  for (uint64_t word; file >> std::hex >> word;) words.push_back(word);
  return words;
}

Words draw(int bits, int count) {
  std::mt19937_64 dice(1);
  Words words(count);
  for (uint64_t& word : words) word = dice() >> (64 - bits);
  return words;
}

bool user(size_t beat) { return beat % 7 == 0; }
bool last(size_t beat) { return beat % 5 == 4; }

void tick(Vbench& device) {
  device.aclk = 1;
  device.eval();
  device.aclk = 0;
}

// From random register contents. False if the device offers a beat meanwhile.
bool reset(Vbench& device, int mutant) {
  device.aclk = device.choose = device.aresetn = device.s_axis_tvalid = device.m_axis_tready = 0;
  device.mutant = mutant;
  device.eval();
  device.choose = 1;
  for (int cycle = 0; cycle < 2; cycle++) {
    device.eval();
    if (device.m_axis_tvalid) return false;
    tick(device);
  }
  device.aresetn = 1;
  return true;
}

// The first beat that is wrong, missing or surplus, or -1. Outputs past the end of `expected` are
// appended to it.
long run(int mutant, const Words& inputs, Words& expected) {
  VerilatedContext context;
  context.randReset(2);
  context.randSeed(1);
  Vbench device(&context);
  if (!reset(device, mutant)) return 0;
  std::mt19937 dice(1);
  size_t sent = 0, received = 0;
  for (int idle = 0; idle < kPatience; idle++) {
    if (!device.s_axis_tvalid && sent < inputs.size() && dice() % 4 != 0) {
      device.s_axis_tvalid = 1;
      device.s_axis_tdata = inputs[sent];
      device.s_axis_tuser = user(sent);
      device.s_axis_tlast = last(sent);
    }
    device.m_axis_tready = dice() % 4 != 0;
    device.eval();
    if (device.m_axis_tvalid && device.m_axis_tready) {
      if (received == inputs.size()) return received - 1;
      if (received == expected.size()) expected.push_back(device.m_axis_tdata);
      if (device.m_axis_tdata != expected[received] || device.m_axis_tuser != user(received) ||
          device.m_axis_tlast != last(received)) {
        return received;
      }
      received++;
      idle = 0;
    }
    bool taken = device.s_axis_tvalid && device.s_axis_tready;
    tick(device);
    if (taken) {
      device.s_axis_tvalid = 0;
      sent++;
    }
  }
  return received == inputs.size() ? -1 : static_cast<long>(received);
}

}  // namespace

int main(int, char** argv) {
  Words kit = read("vectors/input.hex"), kit_expected = read("vectors/expected.hex");
  Words random = draw(std::atoi(argv[1]), std::atoi(argv[2])), random_expected;
  if (kit.empty() || kit.size() != kit_expected.size() || run(0, kit, kit_expected) >= 0 ||
      run(0, random, random_expected) >= 0) {
    std::puts("the unchanged circuit fails");
    return 1;
  }
  for (int mutant = 1; mutant <= std::atoi(argv[3]); mutant++) {
    std::printf("%d %ld %ld\n", mutant, run(mutant, kit, kit_expected),
                run(mutant, random, random_expected));
  }
}
