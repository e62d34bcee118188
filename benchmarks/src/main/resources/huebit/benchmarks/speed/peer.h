/* What every peer shares: it reads the pixels, converts them again and again, writes its outputs
 * for the benchmark to check, and prints its best rate in pixels a microsecond of CPU time.
 * Usage: peer INPUT OUTPUT SECONDS. Files hold native 32-bit codes, one channel after another. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define ALIGNED __attribute__((aligned(64)))

/* The padding keeps the channels out of each other's cache sets. */
static int32_t in[3][PIXELS + 80] ALIGNED;
static int32_t out[OUTPUTS][PIXELS + 80] ALIGNED;

static void prepare(void);
static void convert(void);
static void finish(void);

static double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

int main(int argc, char **argv) {
  FILE *file = argc == 4 ? fopen(argv[1], "rb") : NULL;
  for (int channel = 0; channel < 3; channel++) {
    if (!file || fread(in[channel], sizeof(int32_t), PIXELS, file) != PIXELS) return 2;
  }
  fclose(file);
  prepare();
  double best = 0;
  for (double end = cpu_seconds() + atof(argv[3]); cpu_seconds() < end;) {
    double start = cpu_seconds(), spent;
    long rounds = 0;
    do {
      convert();
      __asm__ volatile("" ::: "memory");
      rounds++;
    } while ((spent = cpu_seconds() - start) < ROUND_SECONDS);
    double rate = 1e-6 * PIXELS * (double)rounds / spent;
    best = rate > best ? rate : best;
  }
  finish();
  file = fopen(argv[2], "wb");
  for (int channel = 0; channel < OUTPUTS; channel++) {
    if (!file || fwrite(out[channel], sizeof(int32_t), PIXELS, file) != PIXELS) return 2;
  }
  printf("%f\n", best);
  return fclose(file) == 0 ? 0 : 2;
}
