#include "console.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* In seconds: a quick call shows no bar, and a slow one does not flood the terminal. */
static const double bar_delay = 0.2;
static const double bar_interval = 0.1;

enum { BAR_WIDTH = 40 };

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

cli_progress cli_progress_start(const cli_job *job)
{
    const double now = seconds();
    return (cli_progress){.is_enabled = isatty(STDERR_FILENO) && !cli_has(job, OPT_QUIET),
                          .started = now,
                          .drawn = now};
}

int cli_progress_show(double fraction, void *progress)
{
    cli_progress *bar = progress;
    if (!bar->is_enabled) {
        return 0;
    }
    const double now = seconds();
    if (now - bar->started < bar_delay || (bar->is_visible && now - bar->drawn < bar_interval)) {
        return 0;
    }
    char filling[BAR_WIDTH + 1] = "";
    fraction = fmin(fmax(fraction, 0.0), 1.0);
    memset(filling, '#', (size_t)(fraction * BAR_WIDTH));
    fprintf(stderr, "\r[%-*s] %3.0f%%  %.0f s\033[K", BAR_WIDTH, filling, floor(100.0 * fraction),
            now - bar->started);
    bar->drawn = now;
    bar->is_visible = true;
    return 0;
}

void cli_progress_hide(cli_progress *progress)
{
    if (progress->is_visible) {
        fputs("\r\033[K", stderr);
    }
    progress->is_visible = false;
}

cli_format cli_choose_format(const cli_job *job, cli_format fallback)
{
    const char *path = cli_has(job, OPT_OUTPUT) ? cli_text(job, OPT_OUTPUT) : "";
    if (cli_has(job, OPT_FORMAT)) {
        return (cli_format)cli_choice(job, OPT_FORMAT);
    }
    return cli_ends_with(path, ".csv")    ? FORMAT_CSV
           : cli_ends_with(path, ".json") ? FORMAT_JSON
                                          : fallback;
}

/* 0, or the errno that writing to the path would give. */
static int write_error(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0) {
        return S_ISDIR(status.st_mode) ? EISDIR : access(path, W_OK) == 0 ? 0 : errno;
    }
    const char *slash = strrchr(path, '/');
    char folder[4096] = ".";
    if (slash != NULL) {
        snprintf(folder, sizeof folder, "%.*s", (int)(slash - path) + 1, path);
    }
    return access(folder, W_OK) == 0 ? 0 : errno;
}

bool cli_check_destinations(cli_job *job)
{
    static const cli_option_id outputs[] = {OPT_OUTPUT, OPT_PLOT};
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        const char *path = cli_text(job, outputs[i]);
        const char *name = cli_options[outputs[i]].name;
        for (cli_option_id id = OPT_NONE + 1; path != NULL && id < OPT_COUNT; id++) {
            NEED(!cli_is_input_file(id) || !cli_is_same_file(path, cli_text(job, id)) ||
                 FAIL(OUTCOME_INVALID, "--%s would overwrite the file of --%s", name,
                      cli_options[id].name));
        }
        const int error = path != NULL ? write_error(path) : 0;
        NEED(error == 0 ||
             FAIL(OUTCOME_INVALID, "--%s: cannot write %.300s: %s", name, path, strerror(error)));
    }
    return !cli_has(job, OPT_OUTPUT) || !cli_has(job, OPT_PLOT) ||
           strcmp(cli_text(job, OPT_OUTPUT), cli_text(job, OPT_PLOT)) != 0 ||
           FAIL(OUTCOME_INVALID, "--output and --plot name the same file");
}

bool cli_close_output(cli_job *job, FILE *stream)
{
    const bool is_file = stream != stdout;
    const bool flushed = stream != NULL && fflush(stream) == 0 && !ferror(stream);
    const int error = errno;
    const bool closed = stream == NULL || !is_file || fclose(stream) == 0;
    return (flushed && closed) || FAIL(OUTCOME_FAILED, "cannot write to %.300s: %s",
                                       is_file ? cli_text(job, OPT_OUTPUT) : "standard output",
                                       strerror(flushed ? errno : error));
}

void cli_finish_writing(const cli_job *job, cli_writer *writer)
{
    const char *warnings[MAX_REMARKS];
    size_t count = 0;
    for (size_t i = 0; i < job->remark_count; i++) {
        if (job->remarks[i].is_warning) {
            warnings[count++] = job->remarks[i].text;
        }
    }
    cli_write_footer(writer, count, warnings);
}

bool cli_print_sheet(cli_job *job)
{
    cli_writer writer = {.stream = cli_has(job, OPT_OUTPUT) ? fopen(cli_text(job, OPT_OUTPUT), "w")
                                                            : stdout,
                         .format = cli_choose_format(job, FORMAT_TABLE),
                         .wide = cli_has(job, OPT_WIDE),
                         .sheet = &job->sheet};
    if (writer.stream != NULL) {
        cli_write_header(&writer);
        for (size_t row = 0; row < cli_row_count(&job->sheet) && !ferror(writer.stream); row++) {
            cli_write_row(&writer, cli_row(&job->sheet, row));
        }
        cli_finish_writing(job, &writer);
    }
    return cli_close_output(job, writer.stream);
}

void cli_print_message(const char *kind, const char *text)
{
    char line[MESSAGE_SIZE];
    size_t length = 0;
    for (; text[length] != '\0' && length + 1 < sizeof line; length++) {
        line[length] = cli_printable(text[length]);
    }
    fprintf(stderr, "visclined: %s: %.*s\n", kind, (int)length, line);
}

void cli_print_remarks(cli_job *job)
{
    for (size_t i = 0; i < job->remark_count; i++) {
        if (job->remarks[i].is_warning || !cli_has(job, OPT_QUIET)) {
            cli_print_message(job->remarks[i].is_warning ? "warning" : "note",
                              job->remarks[i].text);
        }
    }
    job->remark_count = 0;
}
