#include "segments.h"

#include "cli/core/command.h"
#include "liners.h"
#include "segments_file.h"
#include "units.h"

bool cli_check_segments(cli_job *job)
{
    const double length = cli_real(job, OPT_LENGTH, 1.0);
    NEED(cli_has(job, OPT_LENGTH) || cli_has(job, OPT_SEGMENTS) ||
         FAIL(OUTCOME_MISUSE, "'%s' needs --length L, or --segments FILE", job->command->name));
    return length > 0.0 || FAIL(OUTCOME_INVALID, "--length must be positive, not %g", length);
}

bool cli_check_length(cli_job *job, const char *what, double length)
{
    const double limit = LONGEST_ROW * cli_scale(job, LNSE_QUANTITY_LENGTH);
    return length <= limit ||
           FAIL(OUTCOME_INVALID, "%s is %g, and the limit is %g%s, or %g radii or heights", what,
                length, limit, cli_is_si(job) ? " m" : "", LONGEST_ROW);
}

static bool add_segment(cli_job *job, double length, void *context)
{
    cli_segments *segments = context;
    lnse_liner *liners[2] = {NULL, NULL};
    bool done = true;
    for (lnse_wall wall = LNSE_WALL_OUTER; done && wall <= LNSE_WALL_INNER; wall++) {
        done = !cli_has_liner(job, wall) || cli_make_fitted_liner(job, wall, &liners[wall]);
    }
    done = done && cli_check(job, lnse_segments_add(segments->row, length, liners[0], liners[1],
                                                    job->report));
    lnse_liner_destroy(liners[0]);
    lnse_liner_destroy(liners[1]);
    segments->length += length;
    return done;
}

bool cli_read_segments(cli_job *job, cli_segments *segments)
{
    *segments = (cli_segments){.length = cli_real(job, OPT_LENGTH, 0.0)};
    CALL(lnse_segments_create(&segments->row, job->report));
    if (cli_has(job, OPT_SEGMENTS)) {
        return cli_visit_segments(job, add_segment, segments) &&
               cli_check_length(job, "the length of the segments", segments->length);
    }
    return cli_check_length(job, "--length", segments->length) &&
           cli_check(job, lnse_segments_add(segments->row, segments->length,
                                            job->liners[LNSE_WALL_OUTER],
                                            job->liners[LNSE_WALL_INNER], job->report));
}
