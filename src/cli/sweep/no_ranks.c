#include "ranks.h"

#include <string.h>
#include <unistd.h>

bool cli_join_ranks(cli_ranks *launched, char *words[])
{
    static const char suffix[] = "-mpi";
    char path[4096];
    (void)launched;
    ssize_t length = readlink("/proc/self/exe", path, sizeof path - sizeof suffix);
    if (length <= 0) {
        snprintf(path, sizeof path - sizeof suffix, "%s", words[0]);
        length = (ssize_t)strlen(path);
    }
    memcpy(path + length, suffix, sizeof suffix);
    execvp(path, words);
    return false;
}

size_t cli_lead_ranks(cli_queue *queue)
{
    (void)queue;
    return 0;
}

void cli_follow_rank_zero(const cli_plan *plan)
{
    (void)plan;
}
