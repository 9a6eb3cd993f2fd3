/* Times Arb's certified solve. Reads "order bits denominator runs", then the numerators of [A | b] row by row.
   Prints the median time in milliseconds, the least accuracy in bits, and the first unknown. */
#include <arb_mat.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int ascending(const void *a, const void *b) {
  double difference = *(const double *)a - *(const double *)b;
  return (difference > 0) - (difference < 0);
}

int main(void) {
  long order, bits, denominator, runs, numerator;
  if (scanf("%ld %ld %ld %ld", &order, &bits, &denominator, &runs) != 4) return 1;
  arb_mat_t A, b, x;
  arb_mat_init(A, order, order);
  arb_mat_init(b, order, 1);
  arb_mat_init(x, order, 1);
  for (long i = 0; i < order; i++) {
    for (long j = 0; j <= order; j++) {
      arb_ptr entry = j < order ? arb_mat_entry(A, i, j) : arb_mat_entry(b, i, 0);
      if (scanf("%ld", &numerator) != 1) return 1;
      arb_set_si(entry, numerator);
      arb_div_si(entry, entry, denominator, bits);
    }
  }

  double times[runs];
  for (long run = 0; run < runs; run++) {
    double start = milliseconds();
    if (!arb_mat_solve(x, A, b, bits)) return 1;
    times[run] = milliseconds() - start;
  }
  qsort(times, runs, sizeof(double), ascending);

  long accuracy = bits;
  for (long i = 0; i < order; i++) accuracy = FLINT_MIN(accuracy, arb_rel_accuracy_bits(arb_mat_entry(x, i, 0)));
  printf("%f %ld %s\n", times[runs / 2], accuracy, arb_get_str(arb_mat_entry(x, 0, 0), 60, ARB_STR_NO_RADIUS));
  return 0;
}
