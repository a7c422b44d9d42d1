/* The search that several commands begin with, and the columns that they share. */
#ifndef CLI_SEARCH_H
#define CLI_SEARCH_H

#include "cli/input/arguments.h"
#include "cli/input/units.h"
#include "cli/run/setup.h"

/* The wavenumbers at the job's frequency, or the frequencies at --k: those of --box or of the
 * default region, or the one of --guess. The caller destroys them, even on failure. */
bool cli_find_wavenumbers(cli_job *job, const lnse_solver *solver, lnse_modes **modes);
bool cli_find_frequencies(cli_job *job, const lnse_solver *solver, lnse_modes **modes);

/* Either of those on the job's solver, searching only for the --kinds. */
bool cli_find_kinds(cli_job *job, bool in_frequency, lnse_modes **modes);

/* Adds the counts and the region to the summary, and the parts left out to the sheet. */
void cli_report_search(cli_job *job, const lnse_modes *modes);
#define SEARCH_SUMMARY "counted,found,evaluations,region"

void cli_add_box_fact(cli_job *job, const char *name, size_t count, const double box[]);

/* Refuses a mistyped --kinds. */
bool cli_check_kinds(cli_job *job);

/* Whether --kinds and --first keep a mode, which is counted among those of its direction in `seen`.
 */
bool cli_is_kept(const cli_job *job, lnse_direction direction, lnse_kind kind, size_t seen[3]);

/* Adds the remedy to the library's refusal of a raw table at complex frequency. Always false. */
bool cli_advise_fit(cli_job *job);

const char *cli_direction_name(lnse_direction direction);
const char *cli_kind_name(lnse_kind kind);

/* The rate at which the amplitude of a wave of this frequency grows, in 1/s with SI units. */
double cli_growth_rate(const cli_job *job, lnse_complex omega);

/* The parameter of --vary, by default the Reynolds number, and the wall that it is varied on. */
bool cli_read_variation(cli_job *job, lnse_parameter *parameter, lnse_wall *wall);

#endif
