/* Linked into a program, this does what gfortran's -ffpe-trap=invalid,zero,overflow does. */
#include "../support/traps.h"

__attribute__((constructor)) static void trap_from_the_start(void)
{
    (void)enable_traps(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
}
