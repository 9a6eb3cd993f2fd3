/* A plain BLAS of four routines, which the tests compile with one fault or another. It counts its calls. */
#ifndef INTEGER
#define INTEGER int
#endif
#ifndef SUM
#define SUM double
#endif
#ifndef NAME
#define NAME(routine) routine##_
#endif
#ifndef GEMM_FAULT
#define GEMM_FAULT
#endif
#ifndef GEMV_FAULT
#define GEMV_FAULT
#endif
#ifndef TRIANGLE
#define TRIANGLE >
#endif

static int calls;
int call_count(void) { return calls; }

static double entry(char *form, double *a, INTEGER step, INTEGER i, INTEGER j) {
  return *form == 'N' ? a[i + j * step] : a[j + i * step];
}

double NAME(ddot)(INTEGER *n, double *x, INTEGER *xStep, double *y, INTEGER *yStep) {
  SUM sum = 0;
  for (INTEGER i = 0; i < *n; i++) sum += x[i * *xStep] * y[i * *yStep];
  return sum;
}

void NAME(dgemm)(char *aForm, char *bForm, INTEGER *m, INTEGER *n, INTEGER *k, double *alpha, double *a, INTEGER *aStep,
                 double *b, INTEGER *bStep, double *beta, double *c, INTEGER *cStep) {
  calls++;
  for (INTEGER j = 0; j < *n; j++)
    for (INTEGER i = 0; i < *m; i++) {
      SUM sum = 0;
      for (INTEGER l = 0; l < *k; l++) sum += entry(aForm, a, *aStep, i, l) * entry(bForm, b, *bStep, l, j);
      c[i + j * *cStep] = *beta * c[i + j * *cStep] + *alpha * sum;
    }
  GEMM_FAULT;
}

void NAME(dgemv)(char *form, INTEGER *m, INTEGER *n, double *alpha, double *a, INTEGER *step, double *x, INTEGER *xStep,
                 double *beta, double *y, INTEGER *yStep) {
  calls++;
  for (INTEGER i = 0; i < (*form == 'N' ? *m : *n); i++) {
    SUM sum = 0;
    for (INTEGER j = 0; j < (*form == 'N' ? *n : *m); j++) sum += entry(form, a, *step, i, j) * x[j * *xStep];
    y[i * *yStep] = *beta * y[i * *yStep] + *alpha * sum;
  }
  GEMV_FAULT;
}

#ifndef NO_SYMV
void NAME(dsymv)(char *triangle, INTEGER *n, double *alpha, double *a, INTEGER *step, double *x, INTEGER *xStep,
                 double *beta, double *y, INTEGER *yStep) {
  calls++;
  for (INTEGER i = 0; i < *n; i++) {
    SUM sum = 0;
    for (INTEGER j = 0; j < *n; j++) sum += entry(i TRIANGLE j ? "N" : "T", a, *step, i, j) * x[j * *xStep];
    y[i * *yStep] = *beta * y[i * *yStep] + *alpha * sum;
  }
}
#endif
