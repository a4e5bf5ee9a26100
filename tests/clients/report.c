/* Opens the library that its argument names, draws three frames, and prints what the settings can change. */
#include <GL/osmesa.h>
#include <dirent.h>
#include <dlfcn.h>
#include <stdio.h>

#define LOADED(name) ((__typeof__(name) *)dlsym(library, #name))
enum { SIDE = 256 };

static int count_threads(void) {
    DIR *tasks = opendir("/proc/self/task");
    int count = 0;
    for (struct dirent *task; (task = readdir(tasks));) count += task->d_name[0] != '.';
    closedir(tasks);
    return count;
}

int main(int count, char **arguments) {
    static GLubyte frame[SIDE][SIDE][4];
    void *library = dlopen(count > 1 ? arguments[1] : "libGL.so.1", RTLD_NOW);
    if (!library || !LOADED(OSMesaCreateContext)) return puts("that is not relicgl"), 1;
    LOADED(OSMesaMakeCurrent)(LOADED(OSMesaCreateContext)(OSMESA_RGBA, NULL), frame, GL_UNSIGNED_BYTE, SIDE, SIDE);
    printf("%s|%s|%s\n", LOADED(glGetString)(GL_VENDOR), LOADED(glGetString)(GL_RENDERER), LOADED(glGetString)(GL_VERSION));
    printf("extensions %s\n", LOADED(glGetString)(GL_EXTENSIONS));

    /* The top half of frame N is N times 10 red. */
    LOADED(glEnable)(GL_BLEND);
    LOADED(glBlendFunc)(GL_ONE, GL_ONE);
    LOADED(glColor3ub)(1, 0, 0);
    for (int i = 1; i <= 30; i++) {
        LOADED(glRectf)(-1, 0, 1, 1);
        if (i % 10 == 0) LOADED(glFinish)();
    }
    printf("threads %d\n", count_threads());

    /* At the corner of a white texture, GL_CLAMP gives three parts of black border. */
    GLubyte corner[4];
    LOADED(glDisable)(GL_BLEND);
    LOADED(glEnable)(GL_TEXTURE_2D);
    LOADED(glTexImage2D)(GL_TEXTURE_2D, 0, GL_LUMINANCE, 1, 1, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, "\xff");
    LOADED(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    LOADED(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP);
    LOADED(glColor3ub)(200, 0, 0);
    LOADED(glRectf)(-1, -1, 1, 1);
    LOADED(glReadPixels)(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, corner);
    printf("corner %d\n", corner[0]);

    LOADED(glLineWidth)(-2);
    return 0;
}
