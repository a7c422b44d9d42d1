#include "stability/saddles_box.h"

#include "base/memory.h"
#include "search/search.h"

/* Each cell costs a search for modes. It takes the cut-off modes that can cut on within a cell or
 * two, and one more for each to meet. */
enum { MAX_CELLS = 400, CUT_OFF_MODES = 3 };

/* Over a cell's diagonal: half reaches its corners, and the rest allows for the linear estimate. */
static const double REACH = 0.75;

/* Half the spacing of the cut-off frequencies. */
static const double CELL_SIDE = 1.5;

static lnse_status measure_slopes(const temporal_scan *scan, const search_result *found,
                                  lnse_complex dk_domega[], lnse_report *report)
{
    for (size_t i = 0; i < found->count; i++) {
        const wave w = found->roots[i].w;
        const dispersion d = vscl_dispersion(scan->request.solver, cabs(w.omega), cabs(w.k));
        dispersion_slopes slopes;
        const lnse_status status = vscl_root_slopes(&d, w, &slopes, report);
        TRY(unless_setback(status));
        dk_domega[i] = status < 0 ? NAN : -slopes.by_omega / slopes.by_k;
    }
    return LNSE_OK;
}

/* Near a saddle the square of the separation between two wavenumbers is linear in omega. */
static bool meets_nearby(const search_result *found, const lnse_complex dk_domega[], size_t index,
                         double reach)
{
    for (size_t i = 0; i < found->count; i++) {
        const lnse_complex separation = found->roots[index].w.k - found->roots[i].w.k;
        if (i != index && cabs(separation) < 2.0 * reach * cabs(dk_domega[index] - dk_domega[i])) {
            return true;
        }
    }
    return found->roots[index].multiplicity > 1;
}

static lnse_status seek_meetings(const temporal_scan *scan, const search_result *found,
                                 double reach, const complex_box *box, saddle_set *saddles,
                                 lnse_report *report)
{
    lnse_complex *dk_domega = vscl_allocate(found->count + 1, sizeof *dk_domega, report);
    REQUIRE_MEMORY(dk_domega);
    lnse_status status = measure_slopes(scan, found, dk_domega, report);
    for (size_t i = 0; i < found->count && status >= 0; i++) {
        if (meets_nearby(found, dk_domega, i, reach)) {
            status = vscl_saddles_seek(scan, found->roots[i].w, box, saddles, report);
        }
    }
    free(dk_domega);
    return status;
}

lnse_status vscl_saddles_in_box(const temporal_scan *scan, complex_box box, progress_share progress,
                                saddle_set *saddles, lnse_report *report)
{
    const double width = box.re_max - box.re_min;
    const double height = box.im_max - box.im_min;
    const double columns = fmax(ceil(width / CELL_SIDE), 2.0);
    const double rows = ceil(height / CELL_SIDE);
    if (columns * rows > MAX_CELLS) {
        return FAIL(report, LNSE_ERROR_LIMIT,
                    "the box of frequencies is too large to search for saddles; divide it into %g "
                    "parts",
                    ceil(columns * rows / MAX_CELLS));
    }
    const double reach = REACH * hypot(width / columns, height / rows);
    const int cells = (int)(columns * rows);
    lnse_status outcome = LNSE_OK;
    for (int cell = 0; cell < cells; cell++) {
        const double row = floor(cell / columns);
        const lnse_complex omega =
            CMPLX(box.re_min + width * (cell - row * columns + 0.5) / columns,
                  box.im_min + height * (row + 0.5) / rows);
        const search_request request = {
            .plane = PLANE_K,
            .w = {omega, 0.0, scan->request.m},
            .cut_off_count = CUT_OFF_MODES,
            .budget = scan->request.budget,
            .tolerance = SEED_TOLERANCE,
            .progress = share_of(progress, (double)cell / cells, (cell + 1.0) / cells)};
        search_result found;
        const lnse_status status = vscl_search(scan->request.solver, &request, &found, report);
        TRY(status);
        outcome = status == LNSE_INCOMPLETE ? status : outcome;
        const lnse_status sought = seek_meetings(scan, &found, reach, &box, saddles, report);
        vscl_search_release(&found);
        TRY(sought);
    }
    return outcome;
}
