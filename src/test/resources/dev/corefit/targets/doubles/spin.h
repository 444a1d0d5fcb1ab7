/* Test double: time passes, and other cores run, while a job spins for a resource. */
#ifndef COREFIT_SPIN
void double_spin(void);
#define COREFIT_SPIN() double_spin()
#endif
