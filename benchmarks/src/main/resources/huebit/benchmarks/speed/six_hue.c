/* The 8-bit six-hue circuit (synthesizer form, T3 and T4, s1.10 coefficients), vectorised by hand.
 * As in the RTL, coefficients are data. With u = highest - middle and v = middle - lowest, each
 * output is lowest + (U u + V v + G3 t3 + G4 t4 + 512) / 1024, by the order of the channels. */
#include "peer.h"

/* By order: 1 if green > red, + 2 if blue > red, + 4 if blue > green. */
struct tables {
  int16_t ap[2][8], aq[2][8], of_u[3][8], of_v[3][8], gain[2][3][8];
} k = {
#include "tables.h"
};

static void prepare(void) {}
static void finish(void) {}

#if defined(INTRINSICS) && defined(__AVX2__)
#include <immintrin.h>

typedef __m256i v16; /* sixteen pixels of 16 bits */

static inline v16 load(const int32_t *codes) {
  return _mm256_packus_epi32(*(const v16 *)codes, *(const v16 *)(codes + 8));
}

static inline v16 pick(const int16_t *table, v16 bytes) {
  return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)table)), bytes);
}

static inline v16 bit(v16 a, v16 b, int value) {
  return _mm256_and_si256(_mm256_cmpgt_epi16(a, b), _mm256_set1_epi16(value * 0x0202));
}

static inline v16 region(int term, v16 u, v16 v, v16 order) {
  return _mm256_min_epi16(_mm256_mullo_epi16(pick(k.ap[term], order), u),
                          _mm256_mullo_epi16(pick(k.aq[term], order), v));
}

/* One output of the eight pixels that an unpack instruction takes. */
#define HALF(unpack)                                                                          \
  _mm256_srai_epi32(                                                                          \
      _mm256_add_epi32(_mm256_add_epi32(_mm256_madd_epi16(unpack(u, v), unpack(of_u, of_v)),  \
                                        _mm256_madd_epi16(unpack(t3, t4), unpack(g3, g4))),   \
                       _mm256_set1_epi32(512)), 10)

static void convert(void) {
  const v16 zero = _mm256_setzero_si256();
  for (int i = 0; i < PIXELS; i += 16) {
    v16 r = load(in[0] + i), g = load(in[1] + i), b = load(in[2] + i);
    v16 smaller = _mm256_min_epi16(r, g), larger = _mm256_max_epi16(r, g);
    v16 low = _mm256_min_epi16(smaller, b), high = _mm256_max_epi16(larger, b);
    v16 middle = _mm256_max_epi16(smaller, _mm256_min_epi16(larger, b));
    v16 u = _mm256_sub_epi16(high, middle), v = _mm256_sub_epi16(middle, low);
    v16 order = bit(g, r, 1) | bit(b, r, 2) | bit(b, g, 4) | _mm256_set1_epi16(0x0100);
    v16 t3 = region(0, u, v, order), t4 = region(1, u, v, order);
    for (int c = 0; c < 3; c++) {
      v16 of_u = pick(k.of_u[c], order), of_v = pick(k.of_v[c], order);
      v16 g3 = pick(k.gain[0][c], order), g4 = pick(k.gain[1][c], order);
      v16 sum = _mm256_packs_epi32(HALF(_mm256_unpacklo_epi16), HALF(_mm256_unpackhi_epi16));
      v16 code = _mm256_min_epi16(_mm256_max_epi16(_mm256_add_epi16(sum, low), zero), _mm256_set1_epi16(255));
      *(v16 *)(out[c] + i) = _mm256_unpacklo_epi16(code, zero);
      *(v16 *)(out[c] + i + 8) = _mm256_unpackhi_epi16(code, zero);
    }
  }
}

#else /* Free of branches, for the compiler to vectorise. */

static inline int min(int a, int b) { return a < b ? a : b; }
static inline int max(int a, int b) { return a > b ? a : b; }

#define PICK(t) ((in0 & t[0]) | (in1 & t[1]) | (in3 & t[3]) | (in4 & t[4]) | (in6 & t[6]) | (in7 & t[7]))
#define OUTPUT(c)                                                                             \
  out[c][i] = min(255, max(0, low + ((PICK(k.of_u[c]) * u + PICK(k.of_v[c]) * v +             \
                                      PICK(k.gain[0][c]) * t3 + PICK(k.gain[1][c]) * t4 + 512) >> 10)))

static void convert(void) {
  for (int i = 0; i < PIXELS; i++) {
    int r = in[0][i], g = in[1][i], b = in[2][i];
    int low = min(min(r, g), b), high = max(max(r, g), b), middle = r + g + b - low - high;
    int u = high - middle, v = middle - low;
    int order = (g > r) + 2 * (b > r) + 4 * (b > g);
    int in0 = -(order == 0), in1 = -(order == 1), in3 = -(order == 3);
    int in4 = -(order == 4), in6 = -(order == 6), in7 = -(order == 7);
    int t3 = min(PICK(k.ap[0]) * u, PICK(k.aq[0]) * v), t4 = min(PICK(k.ap[1]) * u, PICK(k.aq[1]) * v);
    OUTPUT(0);
    OUTPUT(1);
    OUTPUT(2);
  }
}
#endif
