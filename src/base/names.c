/* The words for the library's version, statuses and models. */
#include <lnse/report.h>

#define QUOTE(number) #number
#define VERSION_TEXT(major, minor, patch) QUOTE(major) "." QUOTE(minor) "." QUOTE(patch)

const char *lnse_version(void)
{
    return VERSION_TEXT(LNSE_VERSION_MAJOR, LNSE_VERSION_MINOR, LNSE_VERSION_PATCH);
}

const char *lnse_status_text(lnse_status status)
{
    switch (status) {
    case LNSE_OK:
        return "success";
    case LNSE_INACCURATE:
        return "result short of its tolerance";
    case LNSE_INCOMPLETE:
        return "incomplete result";
    case LNSE_ERROR_ARGUMENT:
        return "invalid argument";
    case LNSE_ERROR_MEMORY:
        return "out of memory";
    case LNSE_ERROR_CALLBACK:
        return "a callback failed";
    case LNSE_ERROR_CANCELLED:
        return "cancelled";
    case LNSE_ERROR_SINGULAR:
        return "singular point";
    case LNSE_ERROR_CONVERGENCE:
        return "no convergence";
    case LNSE_ERROR_UNSUPPORTED:
        return "not supported";
    case LNSE_ERROR_LIMIT:
        return "past a limit";
    case LNSE_ERROR_FILE:
        return "unreadable file";
    case LNSE_ERROR_FORMAT:
        return "malformed table";
    case LNSE_ERROR_CUT_OFF:
        return "the sound is cut off";
    }
    return "unknown status";
}

const char *lnse_model_name(lnse_model model)
{
    static const char *const names[] = {"lnse",           "lee",           "uniform", "myers",
                                        "modified-myers", "viscous-myers", "hf",      "od",
                                        "resolved"};
    return (size_t)model < sizeof names / sizeof *names ? names[model] : NULL;
}
