// Runs a program, then prints a last line of JSON with its CPU time and peak memory.
// Node cannot ask for these of a child, and time(1) rounds to hundredths of a second.
#include <cstdio>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
const double BYTES_PER_UNIT = 1;
#else
const double BYTES_PER_UNIT = 1024;
#endif

static double seconds(timeval time) { return time.tv_sec + time.tv_usec / 1e6; }

int main(int argc, char** argv) {
    if (argc < 2) return std::fputs("usage: usage PROGRAM [ARGUMENT...]\n", stderr), 2;
    const pid_t child = fork();
    if (child == 0) {
        execvp(argv[1], argv + 1);
        std::perror(argv[1]);
        _exit(127);
    }
    int status;
    rusage used;
    if (child < 0 || wait4(child, &status, 0, &used) < 0) return std::perror("usage"), 1;
    std::printf("\n{\"seconds\": %.6f, \"bytes\": %.0f}\n", seconds(used.ru_utime) + seconds(used.ru_stime),
                used.ru_maxrss * BYTES_PER_UNIT);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}
