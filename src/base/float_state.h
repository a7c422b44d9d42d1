/* A thread's floating-point traps, rounding, flush-to-zero and flags. The registers are used
 * directly where we know them, since fegetenv and fesetenv cost more than a closed form does. */
#ifndef VSCL_BASE_FLOAT_STATE_H
#define VSCL_BASE_FLOAT_STATE_H

#include <stdint.h>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "The library needs NaN, infinity and exact rounding; build it without -ffast-math."
#endif

/* Each platform has:
 *   float_state_read(now)           the present state;
 *   float_state_use_default(now)    from `now` to no traps, rounding to nearest and gradual
 *                                   underflow, with any flags, which the library never reads;
 *   float_state_write(state)        exactly that state;
 *   float_state_add_flags(to, from) raises in a saved state the flags of another. */

#if defined(__x86_64__) && defined(__GNUC__)

/* Doubles use SSE. Long doubles use the x87 unit, and printf and strtod read its rounding. */
typedef struct {
    uint32_t sse;
    uint16_t x87_control, x87_status;
} float_state;

enum { SSE_DEFAULT = 0x1F80, X87_DEFAULT = 0x037F, X86_FLAGS = 0x3F };

static inline void float_state_read(float_state *now)
{
    __asm__ volatile("stmxcsr %0; fnstcw %1; fnstsw %2"
                     : "=m"(now->sse), "=m"(now->x87_control), "=m"(now->x87_status)
                     :
                     : "memory");
}

static inline void float_state_use_default(const float_state *now)
{
    if ((now->sse & ~(uint32_t)X86_FLAGS) != SSE_DEFAULT) {
        const uint32_t sse = SSE_DEFAULT | (now->sse & X86_FLAGS);
        __asm__ volatile("ldmxcsr %0" : : "m"(sse) : "memory");
    }
    if (now->x87_control != X87_DEFAULT) {
        /* Without fnclex, fldcw would deliver a trap that the host has pending. */
        const uint16_t control = X87_DEFAULT;
        __asm__ volatile("fnclex; fldcw %0" : : "m"(control) : "memory");
    }
}

/* Only from the default mode. */
static inline void float_state_write(const float_state *state)
{
    uint16_t status = 0;
    __asm__ volatile("ldmxcsr %1; fnstsw %0" : "=a"(status) : "m"(state->sse) : "memory");
    if (((status ^ state->x87_status) & X86_FLAGS) != 0) {
        /* The flags can be set only with the unit's whole environment. */
        struct {
            uint32_t control, status, rest[5];
        } x87;
        __asm__ volatile("fnstenv %0" : "=m"(x87) : : "memory");
        x87.control = state->x87_control;
        x87.status = (x87.status & ~(uint32_t)X86_FLAGS) | (state->x87_status & X86_FLAGS);
        __asm__ volatile("fldenv %0" : : "m"(x87) : "memory");
    } else if (state->x87_control != X87_DEFAULT) {
        __asm__ volatile("fldcw %0" : : "m"(state->x87_control) : "memory");
    }
}

static inline void float_state_add_flags(float_state *to, const float_state *from)
{
    to->sse |= from->sse & X86_FLAGS;
    to->x87_status |= from->x87_status & X86_FLAGS;
}

#elif defined(__aarch64__) && defined(__GNUC__)

/* The default control register is 0. */
typedef struct {
    uint64_t control, flags;
} float_state;

static inline void float_state_read(float_state *now)
{
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr"
                     : "=r"(now->control), "=r"(now->flags)::"memory");
}

static inline void float_state_use_default(const float_state *now)
{
    if (now->control != 0) {
        __asm__ volatile("msr fpcr, xzr" : : : "memory");
    }
}

static inline void float_state_write(const float_state *state)
{
    float_state now;
    float_state_read(&now);
    if (now.control != state->control) {
        __asm__ volatile("msr fpcr, %0" : : "r"(state->control) : "memory");
    }
    if (now.flags != state->flags) {
        __asm__ volatile("msr fpsr, %0" : : "r"(state->flags) : "memory");
    }
}

static inline void float_state_add_flags(float_state *to, const float_state *from)
{
    to->flags |= from->flags;
}

#else

#include <fenv.h>

typedef struct {
    fenv_t environment;
    fexcept_t flags;
    int raised;
} float_state;

static inline void float_state_read(float_state *now)
{
    now->raised = fetestexcept(FE_ALL_EXCEPT);
    fegetenv(&now->environment);
    fegetexceptflag(&now->flags, FE_ALL_EXCEPT);
}

static inline void float_state_use_default(const float_state *now)
{
    (void)now;
    fesetenv(FE_DFL_ENV);
}

static inline void float_state_write(const float_state *state)
{
    fesetenv(&state->environment);
}

static inline void float_state_add_flags(float_state *to, const float_state *from)
{
    float_state_write(to);
    fesetexceptflag(&from->flags, from->raised);
    float_state_read(to);
    float_state_use_default(to);
}

#endif

#endif
