/* The stack handle: a list of parts. */
#include "liner/stack/part.h"

#include "base/check.h"
#include "base/memory.h"

lnse_status lnse_stack_create(lnse_stack **stack, lnse_report *report)
{
    REQUIRE(stack);
    lnse_stack *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    *stack = created;
    return LNSE_OK;
}

void lnse_stack_destroy(lnse_stack *stack)
{
    free(stack);
}

lnse_status vscl_stack_add(lnse_stack *stack, given_part part, lnse_report *report)
{
    REQUIRE(stack);
    size_t sheets = part.kind->is_sheet;
    for (size_t i = 0; i < stack->count; i++) {
        sheets += stack->parts[i].kind->is_sheet;
    }
    if (stack->count == MOST_PARTS || sheets > MOST_SHEETS) {
        return FAIL(report, LNSE_ERROR_LIMIT,
                    "a stack may have at most %d parts, of which %d are sheets", MOST_PARTS,
                    MOST_SHEETS);
    }
    stack->parts[stack->count++] = part;
    return LNSE_OK;
}

lnse_status vscl_check_liner_length(const char *name, double length, double least,
                                    lnse_report *report)
{
    return vscl_check_range(name, length, least, 100.0, report);
}
