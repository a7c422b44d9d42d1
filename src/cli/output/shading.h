/* The parts of the k-plane that a search left out, in gnuplot's language. */
#ifndef CLI_SHADING_H
#define CLI_SHADING_H

#include "cli/core/sheet.h"

#include <stdio.h>

/* Fixes the ranges around the wavenumbers of the sheet, and shades what was not searched. */
void cli_write_left_out(FILE *script, const cli_sheet *sheet);

#endif
