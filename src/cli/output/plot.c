/* Runs gnuplot with no shell. It reads and writes only temporary files that have no name. */
#include "plot.h"

#include "script.h"

#include <errno.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* The exit statuses that a shell would give. */
enum { STATUS_NOT_FOUND = 127, STATUS_KILLED = 128 };

extern char **environ;

bool cli_check_plot(cli_job *job)
{
    const char *path = cli_text(job, OPT_PLOT);
    return path == NULL || cli_ends_with(path, ".png") || cli_ends_with(path, ".svg") ||
           FAIL(OUTCOME_INVALID, "--plot: '%.300s' must end in .png or .svg", path);
}

/* Its exit status, or else the negative of errno. `files` become its three standard streams. */
static int run_gnuplot(FILE *const files[3])
{
    char name[] = "gnuplot";
    char no_start_up_files[] = "--default-settings";
    /* It reads its standard input a byte at a time, unless that comes as a named file. */
    char script[] = "/dev/stdin";
    char *const arguments[] = {name, no_start_up_files,
                               access("/proc/self/fd", F_OK) == 0 ? script : NULL, NULL};
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error != 0) {
        return -error;
    }
    for (int stream = 0; stream < 3 && error == 0; stream++) {
        error = posix_spawn_file_actions_adddup2(&actions, fileno(files[stream]), stream);
    }
    pid_t child = 0;
    if (error == 0) {
        error = posix_spawnp(&child, name, &actions, NULL, arguments, environ);
    }
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    while (error == 0 && waitpid(child, &status, 0) < 0) {
        error = errno == EINTR ? 0 : errno;
    }
    if (error != 0) {
        return -error;
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_KILLED;
}

static bool copy_to(FILE *source, const char *path)
{
    FILE *target = fseek(source, 0, SEEK_SET) == 0 ? fopen(path, "wb") : NULL;
    if (target == NULL) {
        return false;
    }
    char block[BUFSIZ];
    bool copied = true;
    for (size_t size = 0; copied && (size = fread(block, 1, sizeof block, source)) > 0;) {
        copied = fwrite(block, 1, size, target) == size;
    }
    return fclose(target) == 0 && copied && !ferror(source);
}

static void last_line(FILE *stream, char line[MESSAGE_SIZE])
{
    char next[MESSAGE_SIZE];
    line[0] = '\0';
    const bool is_readable = fseek(stream, 0, SEEK_SET) == 0;
    while (is_readable && fgets(next, sizeof next, stream) != NULL) {
        next[strcspn(next, "\n")] = '\0';
        if (next[0] != '\0') {
            memcpy(line, next, sizeof next);
        }
    }
}

static void draw_with(cli_job *job, const cli_job *units_from, const cli_sheet *sheet,
                      const cli_figure *figure, FILE *const files[3])
{
    const char *path = cli_text(job, OPT_PLOT);
    if (files[0] != NULL) {
        cli_write_script(files[0], units_from, sheet, figure, cli_ends_with(path, ".svg"));
    }
    if (files[0] == NULL || files[1] == NULL || files[2] == NULL || fflush(files[0]) != 0 ||
        ferror(files[0]) || lseek(fileno(files[0]), 0, SEEK_SET) != 0) {
        cli_warn(job, OUTCOME_INCOMPLETE, "no plot: cannot write a temporary file");
        return;
    }
    const int status = run_gnuplot(files);
    char line[MESSAGE_SIZE];
    last_line(files[2], line);
    if (status == -ENOENT || status == STATUS_NOT_FOUND) {
        cli_warn(job, OUTCOME_INCOMPLETE,
                 "no plot: gnuplot is not installed, or not on the PATH (on Debian, install "
                 "gnuplot-nox)");
    } else if (status != 0) {
        cli_warn(job, OUTCOME_INCOMPLETE, "no plot: gnuplot failed: %s",
                 status < 0 ? strerror(-status) : line);
    } else if (!copy_to(files[1], path)) {
        cli_warn(job, OUTCOME_INCOMPLETE, "no plot: cannot write %s: %s", path, strerror(errno));
    }
}

void cli_draw(cli_job *job, const cli_job *units_from, const cli_sheet *sheet,
              const cli_figure *figure)
{
    if (cli_row_count(sheet) == 0) {
        cli_warn(job, OUTCOME_OK, "no plot: there is nothing to draw");
        return;
    }
    FILE *const files[3] = {tmpfile(), tmpfile(), tmpfile()};
    draw_with(job, units_from, sheet, figure, files);
    for (size_t i = 0; i < 3; i++) {
        if (files[i] != NULL) {
            (void)fclose(files[i]);
        }
    }
}
