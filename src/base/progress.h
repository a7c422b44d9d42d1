/* The share of a long call's progress that one of its stages takes. */
#ifndef VSCL_BASE_PROGRESS_H
#define VSCL_BASE_PROGRESS_H

typedef struct {
    double from, to;
} progress_share;

static inline double share_at(progress_share share, double fraction)
{
    return share.from + (share.to - share.from) * fraction;
}

static inline progress_share share_of(progress_share share, double from, double to)
{
    return (progress_share){share_at(share, from), share_at(share, to)};
}

#endif
