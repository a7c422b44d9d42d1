/* `sweep`: another command, for many cases. */
#include "cli/input/arguments.h"
#include "ranks.h"

#include <stdlib.h>

typedef struct sweep {
    cli_plan plan;
    cli_record record;
    cli_queue queue;
} sweep;

/* Open MPI's variables, those of the launchers that follow MPICH, and those of PMIx, which has none
 * for the size unless Slurm is the launcher. */
static cli_ranks launched_ranks(void)
{
    static const struct {
        const char *rank, *size;
        bool needs_size;
    } launchers[] = {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE", true},
                     {"PMI_RANK", "PMI_SIZE", true},
                     {"PMIX_RANK", "SLURM_STEP_NUM_TASKS", false}};
    for (size_t i = 0; i < COUNT_OF(launchers); i++) {
        const char *rank = getenv(launchers[i].rank);
        const char *size = getenv(launchers[i].size);
        if (rank != NULL && (size != NULL || !launchers[i].needs_size)) {
            return (cli_ranks){strtol(rank, NULL, 10), size != NULL ? strtol(size, NULL, 10) : 0,
                               true};
        }
    }
    return (cli_ranks){0, 1, true};
}

static bool lead(cli_job *job, sweep *run, bool has_plan, bool has_ranks, bool allows_threads)
{
    const bool is_open = has_plan && cli_check_plot(job) && cli_check_destinations(job) &&
                         cli_open_record(job, &run->plan, &run->record);
    if (is_open) {
        cli_start_queue(&run->queue, &run->record,
                        allows_threads ? cli_whole(job, OPT_THREADS, 1) - (has_ranks ? 0 : 1) : 0);
    }
    if (is_open && !allows_threads) {
        cli_warn(job, OUTCOME_OK, "this MPI allows no threads, so rank 0 only deals out the cases");
    }
    const size_t idle = has_ranks ? cli_lead_ranks(is_open ? &run->queue : NULL) : 0;
    NEED(is_open);
    if (idle > 0) {
        cli_warn(job, OUTCOME_OK, "%zu ranks could not read the same input files, and did no work",
                 idle);
    }
    cli_finish_queue(&run->queue);
    return cli_close_record(job, &run->record);
}

static bool run_sweep(cli_job *job, int count, char *words[])
{
    const cli_command *own = job->command;
    cli_ranks ranks = launched_ranks();
    const bool has_ranks = ranks.size != 1 && cli_join_ranks(&ranks, words);
    sweep *run = cli_allocate(job, 1, sizeof *run);
    const bool has_plan = run != NULL && (ranks.rank == 0 || has_ranks) &&
                          cli_read_arguments(job, count - 2, words + 2) &&
                          cli_make_plan(job, &run->plan);
    bool done = true;
    if (ranks.rank == 0) {
        if (ranks.size != 1 && !has_ranks) {
            cli_warn(job, OUTCOME_OK,
                     "there is no visclined-mpi for this mpirun beside the program, so rank 0 does "
                     "all the work");
        }
        done = lead(job, run, has_plan, has_ranks, ranks.allows_threads);
    } else {
        if (has_ranks) {
            cli_follow_rank_zero(has_plan ? &run->plan : NULL);
        }
        /* Rank 0 speaks for all. */
        job->outcome = OUTCOME_OK;
        job->remark_count = 0;
    }
    if (run != NULL) {
        cli_plan_free(&run->plan);
    }
    free(run);
    job->command = own;
    return done;
}

const cli_command cli_sweep = {
    .name = "sweep",
    .purpose = "another command over ranges, or over a table of cases",
    .description =
        "Any numeric option may be a RANGE (A,B,C or FROM:TO:COUNT or FROM:TO:COUNT:log), and "
        "--model "
        "a list. Every combination is a case, for each row of --cases, and the last range typed "
        "changes fastest. The swept command's own options apply. A case that fails has a row with "
        "its "
        "status and message. The rows come in order, and are the same on any number of --threads "
        "or "
        "under mpirun.",
    .options = {{.id = OPT_OF},
                {.id = OPT_CASES},
                {.id = OPT_RESUME},
                {.id = OPT_PLOT},
                {.id = OPT_PLOT_COLUMN}},
    .examples =
        {"--m 0,2 --omega 5:15:11 --mach 0.5 --delta 4e-3 --reynolds 1e5 --liner msd:1.6,0.08,6 "
         "--model hf --kinds cut-on --first 1 --plot attenuation.png",
         "--of zeff --model myers,hf,od --reynolds 1e5:1e7:3:log --omega 31 --k 15+5i --m 12 "
         "--mach 0.5 --delta 7e-3 --impedance 2+0.6i",
         "--resistance 0.5:3:6 --reactance -2:1:7 --model myers --omega 10 --m 2 --mach 0.5 "
         "--first 1 --threads 2 --output liners.csv --resume"},
    .run_others = run_sweep};
