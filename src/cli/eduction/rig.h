/* What a rig measured around a finite liner, by frequency. */
#ifndef CLI_RIG_H
#define CLI_RIG_H

#include "cli/input/microphones.h"

/* One frequency. */
typedef struct cli_tone {
    double omega;
    lnse_measurement *measurement;
} cli_tone;

/* Zeros are an empty rig. */
typedef struct cli_rig {
    size_t count;
    cli_tone *tones;              /* In rising order. */
    cli_measurements microphones; /* Each has its `r`. An excitation that is left out has none. */
} cli_rig;

/* Whether only a change of unit, with its rounding, parts two frequencies. */
bool cli_is_same_frequency(lnse_complex one, lnse_complex other);

/* The measurement at a file's frequency, which is NaN if it has none. It is made if need be, and is
 * NULL if the options ask for another frequency. */
bool cli_measurement_at(cli_job *job, cli_rig *rig, double omega, lnse_measurement **measurement);

/* Adds the file of --pressures. */
bool cli_add_microphones(cli_job *job, cli_rig *rig);

void cli_rig_free(cli_rig *rig);

#endif
