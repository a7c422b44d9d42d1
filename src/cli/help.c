#include "help.h"

#include <stdio.h>
#include <string.h>

enum { PAGE_WIDTH = 88, HELP_INDENT = 30 };

static const char purpose[] = "sound in lined ducts with viscous, sheared flow";

static const char *const rules[] = {
    "Values are nondimensional (lengths over the outer radius or the channel's height, speeds over "
    "the centreline speed of sound, impedances over rho c) unless --radius or --height switches to "
    "SI units. Fields go as exp(i omega t - i k x - i m theta).",
    "A complex number C is written like 2, 0.6i or -3+2j, and --k -3+2i is the same as --k=-3+2i. "
    "A "
    "RANGE is a list A,B,C, or FROM:TO:COUNT, or FROM:TO:COUNT:log.",
    "Results go to standard output; notes, warnings and progress to standard error. The exit "
    "status "
    "is 0 for success, 1 for a computation that failed, is incomplete or is short of its "
    "tolerance, "
    "and 2 for bad input."};

/* Wraps text that starts at column `at`. A command breaks only before an option, with a backslash.
 */
static void print_wrapped(int at, int indent, const char *text, bool is_command)
{
    const char *gap = is_command ? " --" : " ";
    for (bool first = true; *text != '\0'; first = false) {
        const char *end = strstr(text, gap);
        const int length = end != NULL ? (int)(end - text) : (int)strlen(text);
        if (!first && at + length + 3 > PAGE_WIDTH) {
            printf("%s\n%*s", is_command ? " \\" : "", indent, "");
            at = indent;
            first = true;
        }
        at += printf("%s%.*s", first ? "" : " ", length, text);
        text += length + (end != NULL ? 1 : 0);
    }
    putchar('\n');
}

static const char *help_of(cli_own_option own)
{
    return own.help != NULL ? own.help : cli_options[own.id].help;
}

static const char *argument_of(const cli_command *command, cli_option_id id)
{
    if (command != NULL && id != OPT_MODEL && cli_takes_list(command, id)) {
        return "RANGE";
    }
    return command != NULL && command->ranges[0] == id ? "RANGE" : cli_options[id].argument;
}

static void print_option(const cli_command *command, cli_own_option own)
{
    int at = printf("  --%s %s", cli_options[own.id].name, argument_of(command, own.id));
    if (at + 2 > HELP_INDENT) {
        putchar('\n');
        at = 0;
    }
    printf("%*s%s", HELP_INDENT - at, "", own.required ? "Required. " : "");
    print_wrapped(HELP_INDENT + (own.required ? 10 : 0), HELP_INDENT, help_of(own), false);
}

static void print_example(const cli_command *command, size_t index)
{
    print_wrapped(printf("  visclined %s ", command->name), 6, command->examples[index], true);
}

static void print_overview(const cli_command *const commands[])
{
    printf("visclined: %s\n\nUsage: visclined COMMAND [options]\n\nCommands:\n", purpose);
    for (const cli_command *const *command = commands; *command != NULL; command++) {
        const int at = printf("  %-15s", (*command)->name);
        print_wrapped(at, at, (*command)->purpose, false);
    }
    puts("\nExamples:");
    for (size_t index = 0; index <= 2 && commands[0] != NULL; index += 2) {
        print_example(commands[0], index);
    }
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        putchar('\n');
        print_wrapped(0, 0, rules[i], false);
    }
    puts("\n'visclined COMMAND --help' gives a command's options and examples.");
}

void cli_print_help(const cli_command *const commands[], const cli_command *command)
{
    if (command == NULL) {
        print_overview(commands);
        return;
    }
    printf("Usage: visclined %s [options]\n\n", command->name);
    print_wrapped(0, 0, command->description, false);
    puts("\nExamples:");
    for (size_t i = 0; i < MAX_EXAMPLES && command->examples[i] != NULL; i++) {
        print_example(command, i);
    }
    printf("\nOptions of %s:\n", command->name);
    for (const cli_own_option *own = command->options; own->id != OPT_NONE; own++) {
        print_option(command, *own);
    }
    for (cli_option_id id = OPT_NONE + 1; cli_options[id].group != GROUP_OWN; id++) {
        if (id == OPT_NONE + 1 || cli_options[id].group != cli_options[id - 1].group) {
            printf("\n%s:\n", cli_group_titles[cli_options[id].group]);
        }
        if (cli_find_own_option(command, id) == NULL) {
            print_option(command, (cli_own_option){.id = id});
        }
    }
}

static void print_roff(const char *before, const char *text, const char *after)
{
    fputs(before, stdout);
    for (; *text != '\0'; text++) {
        if (strchr("-'^", *text) != NULL) {
            fputs(*text == '-' ? "\\-" : *text == '^' ? "\\(ha" : "\\(aq", stdout);
        } else {
            putchar(*text);
            fputs(*text == '|' ? "\\:" : "", stdout);
        }
    }
    fputs(after, stdout);
}

static void print_manual_option(const cli_command *command, cli_own_option own)
{
    print_roff(".TP\n\\fB\\-\\-", cli_options[own.id].name, "\\fR ");
    print_roff("\\fI", argument_of(command, own.id), "\\fR\n");
    print_roff(own.required ? "Required. " : "", help_of(own), "\n");
}

void cli_print_manual(const cli_command *const commands[])
{
    printf(".TH VISCLINED 1 \"\" \"visclined %s\" \"User Commands\"\n.nh\n.ad l\n"
           ".SH NAME\nvisclined \\- %s\n"
           ".SH SYNOPSIS\n.B visclined\n.I COMMAND\n.RI [ options ]\n.br\n"
           ".B visclined\n.RI [ COMMAND ]\n.B \\-\\-help\n.br\n.B visclined \\-\\-version\n"
           ".SH DESCRIPTION\n",
           lnse_version(), purpose);
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        print_roff(i > 0 ? ".PP\n" : "", rules[i], "\n");
    }
    puts(".SH COMMANDS");
    for (const cli_command *const *next = commands; *next != NULL; next++) {
        const cli_command *command = *next;
        print_roff(".SS ", command->name, "\n");
        print_roff("", command->description, "\n");
        for (const cli_own_option *own = command->options; own->id != OPT_NONE; own++) {
            print_manual_option(command, *own);
        }
        for (size_t i = 0; i < MAX_EXAMPLES && command->examples[i] != NULL; i++) {
            print_roff(".IP $ 2\nvisclined ", command->name, " ");
            print_roff("", command->examples[i], "\n");
        }
    }
    puts(".SH OPTIONS\nEvery command accepts these, whether or not its model needs them.");
    for (cli_option_id id = OPT_NONE + 1; cli_options[id].group != GROUP_OWN; id++) {
        if (id == OPT_NONE + 1 || cli_options[id].group != cli_options[id - 1].group) {
            printf(".SS %s\n", cli_group_titles[cli_options[id].group]);
        }
        print_manual_option(NULL, (cli_own_option){.id = id});
    }
    puts(".SH SEE ALSO\n.BR gnuplot (1),\n.BR mpirun (1),\nand the manual in share/doc/visclined "
         "under the install prefix.");
}
