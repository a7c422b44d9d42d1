#include "record.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Counts a row's case if it is a new one, and gives the row to the chart. */
static void tally(cli_record *record, const cli_cell cells[])
{
    const char *message = cells[record->plan->layout.column_count - 2].text;
    if (record->has_chart) {
        cli_add_to_chart(&record->chart, cells);
    }
    if (cells[COLUMN_OF_CASE].number == (double)record->written) {
        return;
    }
    const cli_outcome outcome = cli_read_status(cells[COLUMN_OF_STATUS].text);
    char *first = outcome == OUTCOME_OK ? record->first_warning : record->first_trouble;
    record->written++;
    record->outcomes[outcome]++;
    record->warned += outcome == OUTCOME_OK && *message != '\0' ? 1 : 0;
    if (*first == '\0' && *message != '\0') {
        snprintf(first, MESSAGE_SIZE, "case %zu: %.900s", record->written, message);
    }
}

static bool starts_with_header(const cli_record *record, const char *line)
{
    char *header = NULL;
    size_t size = 0;
    cli_writer writer = record->writer;
    writer.stream = open_memstream(&header, &size);
    if (writer.stream == NULL) {
        return false;
    }
    cli_write_header(&writer);
    const bool agrees = fclose(writer.stream) == 0 && strncmp(header, line, strlen(line)) == 0;
    free(header);
    return agrees;
}

/* Checks the whole lines of the file, and finds where its last case starts: a kill may have cut
 * that one short, so it is computed again. With `tallies`, takes in every row. */
static bool read_earlier_rows(cli_job *job, cli_record *record, bool tallies, off_t *keep)
{
    const cli_sheet *layout = &record->plan->layout;
    FILE *stream = record->writer.stream;
    char *line = NULL;
    size_t capacity = 0;
    off_t offset = 0;
    double last_case = 0.0;
    bool done =
        fseeko(stream, 0, SEEK_SET) == 0 || FAIL(OUTCOME_INVALID, "--resume: %s", strerror(errno));
    ssize_t length = 0;
    for (size_t number = 1; done && (length = getline(&line, &capacity, stream)) > 0; number++) {
        cli_cell cells[MAX_COLUMNS];
        const bool is_whole = line[length - 1] == '\n';
        bool is_ours = number > 1 || (line[0] != '\0' && starts_with_header(record, line));
        line[length - 1] = '\0';
        if (number > 1 && is_whole) {
            is_ours = cli_split_row(layout, line, cells) &&
                      strcmp(cells[layout->column_count - 1].text, record->plan->identity) == 0;
            const double index = cells[COLUMN_OF_CASE].number;
            done = !is_ours ||
                   ((index == last_case || index == last_case + 1.0) && index >= 1.0 &&
                    index <= (double)record->plan->cases.count) ||
                   FAIL(OUTCOME_INVALID,
                        "--resume: line %zu of %.300s is out of order, so the file has been edited",
                        number, cli_text(job, OPT_OUTPUT));
            *keep = index != last_case ? offset : *keep;
            last_case = index;
            if (done && is_ours && tallies) {
                tally(record, cells);
            }
        }
        done =
            done &&
            (is_ours ||
             FAIL(OUTCOME_INVALID,
                  "--resume: line %zu of %.300s is not of this sweep: its options, cases or input "
                  "files "
                  "were different. Choose another --output, or leave out --resume to overwrite it",
                  number, cli_text(job, OPT_OUTPUT)));
        offset += length;
    }
    free(line);
    return done && (feof(stream) || FAIL(OUTCOME_FAILED, "--resume: %s", strerror(errno)));
}

/* Nothing in the file changes until it is locked and, with --resume, known to be this sweep's. */
static bool open_file(cli_job *job, cli_record *record, off_t *keep)
{
    const char *path = cli_text(job, OPT_OUTPUT);
    const bool resumes = cli_has(job, OPT_RESUME);
    FILE *stream = fopen(path, resumes ? "a+" : "a");
    struct stat status;
    record->writer.stream = stream;
    if (stream == NULL || fstat(fileno(stream), &status) != 0) {
        return FAIL(OUTCOME_INVALID, "--output: cannot write %.300s: %s", path, strerror(errno));
    }
    if (!S_ISREG(status.st_mode)) {
        return !resumes || FAIL(OUTCOME_INVALID, "--resume: %.300s is not a plain file", path);
    }
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(fileno(stream), F_SETLK, &lock) != 0 && (errno == EACCES || errno == EAGAIN)) {
        return FAIL(OUTCOME_INVALID, "--output: another sweep is still writing %.300s", path);
    }
    off_t unused = 0;
    NEED(!resumes || read_earlier_rows(job, record, false, keep));
    NEED((fflush(stream) == 0 && ftruncate(fileno(stream), *keep) == 0) ||
         FAIL(OUTCOME_FAILED, "cannot write to %.300s: %s", path, strerror(errno)));
    NEED(!resumes || read_earlier_rows(job, record, true, &unused));
    if (record->written > 0) {
        cli_note(job, "resuming after case %zu of %zu", record->written, record->plan->cases.count);
    }
    return true;
}

bool cli_open_record(cli_job *job, const cli_plan *plan, cli_record *record)
{
    const bool has_file = cli_has(job, OPT_OUTPUT);
    record->plan = plan;
    record->writer =
        (cli_writer){.stream = stdout,
                     .format = cli_choose_format(job, has_file ? FORMAT_CSV : FORMAT_TABLE),
                     .wide = cli_has(job, OPT_WIDE),
                     .sheet = &plan->layout};
    record->progress = cli_progress_start(job);
    record->shares_terminal = !has_file && isatty(STDOUT_FILENO);
    record->has_chart = cli_has(job, OPT_PLOT);
    NEED(!cli_has(job, OPT_RESUME) || record->writer.format == FORMAT_CSV ||
         FAIL(OUTCOME_MISUSE, "--resume needs --format csv"));
    NEED(!record->has_chart || cli_start_chart(job, plan, &record->chart));
    off_t keep = 0;
    if (has_file && !open_file(job, record, &keep)) {
        if (record->writer.stream != NULL) {
            (void)fclose(record->writer.stream);
        }
        cli_sheet_free(&record->chart.sheet);
        return false;
    }
    cli_print_remarks(job);
    if (keep == 0) {
        cli_write_header(&record->writer);
    }
    return true;
}

bool cli_record_case(cli_record *record, char *lines)
{
    cli_writer *writer = &record->writer;
    const cli_sheet *layout = &record->plan->layout;
    if (record->shares_terminal) {
        cli_progress_hide(&record->progress);
    }
    if (writer->format == FORMAT_CSV) {
        fputs(lines, writer->stream);
    }
    for (char *end = NULL; (end = strchr(lines, '\n')) != NULL; lines = end + 1) {
        cli_cell cells[MAX_COLUMNS];
        *end = '\0';
        NEED(cli_split_row(layout, lines, cells));
        tally(record, cells);
        if (writer->format == FORMAT_TABLE && !writer->wide &&
            cli_read_status(cells[COLUMN_OF_STATUS].text) == OUTCOME_OK) {
            const size_t validity = cli_column_index(layout, VALIDITY_COLUMN);
            const bool is_outside = validity >= record->plan->first_result &&
                                    validity < MAX_COLUMNS && *cells[validity].text != '\0';
            cells[layout->column_count - 2].text = is_outside ? VALIDITY_MARK : "";
        }
        if (writer->format != FORMAT_CSV) {
            cli_write_row(writer, cells);
        } else if (!record->has_chart) {
            break;
        }
    }
    NEED(fflush(writer->stream) == 0 && !ferror(writer->stream));
    cli_progress_show((double)record->written / (double)record->plan->cases.count,
                      &record->progress);
    return true;
}

bool cli_close_record(cli_job *job, cli_record *record)
{
    const size_t count = record->plan->cases.count;
    const size_t troubled = record->written - record->outcomes[OUTCOME_OK];
    const bool all_invalid = record->outcomes[OUTCOME_INVALID] == count;
    cli_progress_hide(&record->progress);
    if (record->warned > 0) {
        cli_warn(job, OUTCOME_OK, "%zu of %zu cases have warnings in their message column%s; %s",
                 record->warned, count, record->writer.format == FORMAT_TABLE ? " (--wide)" : "",
                 record->first_warning);
    }
    if (troubled > 0 && !all_invalid) {
        cli_warn(job, OUTCOME_INCOMPLETE, "%zu of %zu cases failed or fell short; %s", troubled,
                 count, record->first_trouble);
    }
    cli_finish_writing(job, &record->writer);
    const bool done =
        cli_close_output(job, record->writer.stream) &&
        (record->written == count ||
         FAIL(OUTCOME_FAILED, "out of memory after case %zu of %zu", record->written, count)) &&
        (!all_invalid || FAIL(OUTCOME_INVALID, "no case is valid; %s", record->first_trouble));
    if (done && record->has_chart) {
        cli_draw_chart(job, record->plan, &record->chart);
    }
    cli_sheet_free(&record->chart.sheet);
    return done;
}
