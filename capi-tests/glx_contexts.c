/* Creating, binding, sharing and copying contexts, with the X errors of each. */
/* Needs: x11 glx */
#include "glx.h"
#include <pthread.h>

static GLXContext with_attributes(GLXContext share, const int *attributes) {
    return glXCreateContextAttribsARB(display, double_buffered(), share, True, attributes);
}

TEST(the_current_context_and_drawables_can_be_asked_for) {
    open_display();
    GLXFBConfig config = double_buffered();
    GLXContext context = create_context(config);
    Window draw = window_for(config, 30, 20), read = window_for(config, 8, 8);
    CHECK(!glXGetCurrentContext() && !glXGetCurrentDisplay());
    CHECK(glXMakeContextCurrent(display, draw, read, context));
    CHECK(glXGetCurrentContext() == context && glXGetCurrentDisplay() == display);
    CHECK(glXGetCurrentDrawable() == draw && glXGetCurrentReadDrawable() == read);
    CHECK(!OSMesaGetCurrentContext());
    CHECK(glXIsDirect(display, context));
    int value, viewport[4];
    CHECK(glXQueryContext(display, context, GLX_FBCONFIG_ID, &value) == Success && value == attribute(config, GLX_FBCONFIG_ID));
    CHECK(glXQueryContext(display, context, GLX_RENDER_TYPE, &value) == Success && value == GLX_RGBA_TYPE);
    CHECK_EQUAL(glXQueryContext(display, context, GLX_WIDTH, &value), GLX_BAD_ATTRIBUTE);

    /* Only the first binding sets the viewport. */
    CHECK(glXMakeCurrent(display, read, context));
    glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK(viewport[2] == 30 && viewport[3] == 20);
    CHECK(glXMakeCurrent(display, None, NULL));
    CHECK(!glXGetCurrentContext() && !glXGetCurrentDrawable() && !glGetString(GL_VERSION));
}

TEST(versions_up_to_1_5_are_granted_and_later_ones_refused) {
    open_display();
    CHECK(with_attributes(NULL, NULL));
    CHECK(with_attributes(NULL, LIST(GLX_CONTEXT_MINOR_VERSION_ARB, 5, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB)));
    CHECK_X_ERROR(CHECK(!with_attributes(NULL, LIST(GLX_CONTEXT_MAJOR_VERSION_ARB, 2))), glx_error(BAD_FB_CONFIG));
    CHECK_X_ERROR(with_attributes(NULL, LIST(GLX_CONTEXT_MINOR_VERSION_ARB, 6)), BadMatch);
    CHECK_X_ERROR(with_attributes(NULL, LIST(GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)), BadMatch);
    CHECK_X_ERROR(with_attributes(NULL, LIST(GLX_CONTEXT_FLAGS_ARB, 0x100)), BadValue);
    CHECK_X_ERROR(with_attributes(NULL, LIST(GLX_CONTEXT_PROFILE_MASK_ARB, 3)), glx_error(BAD_PROFILE));
    CHECK_X_ERROR(with_attributes(NULL, LIST(0x7777, 0)), BadValue);
    GLXContext robust = with_attributes(NULL, LIST(GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, GLX_LOSE_CONTEXT_ON_RESET_ARB));
    CHECK_X_ERROR(with_attributes(robust, NULL), BadMatch);
}

TEST(bad_arguments_raise_their_errors) {
    open_display();
    GLXFBConfig config = double_buffered();
    GLXContext context = create_context(config), stale = create_context(config);
    Window window = window_for(config, 8, 8);
    glXDestroyContext(display, stale);
    CHECK_X_ERROR(glXCreateContext(display, &(XVisualInfo){0}, NULL, True), BadValue);
    CHECK_X_ERROR(glXCreateNewContext(display, NULL, GLX_RGBA_TYPE, NULL, True), glx_error(BAD_FB_CONFIG));
    CHECK_X_ERROR(glXCreateNewContext(display, config, 1, NULL, True), BadValue);
    CHECK_X_ERROR(glXCreateNewContext(display, config, GLX_COLOR_INDEX_TYPE, NULL, True), BadMatch);
    CHECK_X_ERROR(glXCreateNewContext(display, config, GLX_RGBA_TYPE, stale, True), glx_error(BAD_CONTEXT));
    CHECK_X_ERROR(glXDestroyContext(display, stale), glx_error(BAD_CONTEXT));
    CHECK_X_ERROR(glXIsDirect(display, stale), glx_error(BAD_CONTEXT));

    CHECK(glXMakeCurrent(display, window, context));
    CHECK_X_ERROR(CHECK(!glXMakeCurrent(display, window, stale)), glx_error(BAD_CONTEXT));
    CHECK_X_ERROR(glXMakeCurrent(display, window + 1000, context), glx_error(BAD_DRAWABLE));
    CHECK_X_ERROR(glXMakeCurrent(display, None, context), BadMatch);
    CHECK_X_ERROR(glXMakeCurrent(display, window, NULL), BadMatch);
    GLXFBConfig indexed = choose(LIST(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT));
    CHECK_X_ERROR(glXMakeCurrent(display, window, create_context(indexed)), BadMatch);
    GLuint hits[4];
    glSelectBuffer(4, hits);
    glRenderMode(GL_SELECT);
    CHECK_X_ERROR(glXMakeCurrent(display, None, NULL), glx_error(BAD_CONTEXT_STATE));
    glRenderMode(GL_RENDER);
    CHECK(glXGetCurrentContext() == context);
}

static Window handed_window;

static void *bind_and_draw(void *context) {
    if (!glXMakeCurrent(display, handed_window, context)) return NULL;
    glClear(GL_COLOR_BUFFER_BIT);
    glXSwapBuffers(display, handed_window);
    return context;
}

static void *on_another_thread(GLXContext context) {
    pthread_t thread;
    void *result;
    pthread_create(&thread, NULL, bind_and_draw, context);
    pthread_join(thread, &result);
    return result;
}

TEST(a_context_passes_between_threads_only_once_released) {
    open_display();
    handed_window = open_window(double_buffered(), 8, 8);
    GLXContext context = glXGetCurrentContext();
    glClearColor(0, 1, 0, 1);
    CHECK_X_ERROR(CHECK(!on_another_thread(context)), BadAccess);
    glXMakeCurrent(display, None, NULL);
    CHECK(on_another_thread(context));
    CHECK_EQUAL(shown(handed_window, 0, 0), GREEN);
    /* That thread ended without releasing it. */
    CHECK(glXMakeCurrent(display, handed_window, context));
}

TEST(shared_objects_outlive_the_context_that_made_them) {
    open_display();
    Window window = open_window(double_buffered(), 8, 8);
    GLXContext first = glXGetCurrentContext(), second = with_attributes(first, NULL);
    glNewList(1, GL_COMPILE);
    clear_to(BLUE);
    glEndList();
    glXDestroyContext(display, first);
    CHECK(glIsList(1));
    glXMakeCurrent(display, window, second);
    glCallList(1);
    CHECK_PIXEL(0, 0, 0, 0, 255, 255);
    CHECK_X_ERROR(glXMakeCurrent(display, window, first), glx_error(BAD_CONTEXT));
    glXMakeCurrent(display, window, with_attributes(NULL, NULL));
    CHECK(!glIsList(1));
}

TEST(copying_takes_only_the_groups_asked_for) {
    open_display();
    Window window = open_window(double_buffered(), 8, 8);
    GLXContext source = glXGetCurrentContext(), destination = with_attributes(NULL, NULL);
    glLineWidth(3);
    glPointSize(5);
    glXCopyContext(display, source, destination, GL_LINE_BIT);
    CHECK_X_ERROR(glXCopyContext(display, destination, source, GL_LINE_BIT), BadAccess);
    glXMakeCurrent(display, window, destination);
    CHECK_EQUAL(get_float(GL_LINE_WIDTH), 3);
    CHECK_EQUAL(get_float(GL_POINT_SIZE), 1);
}
