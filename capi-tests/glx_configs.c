/* Configurations, visuals, strings and function addresses. */
/* Needs: x11 glx */
#include "glx.h"

TEST(glx_1_4_needs_nothing_of_the_server) {
    open_display();
    int major, minor, unused;
    CHECK(!XQueryExtension(display, "GLX", &unused, &unused, &unused));
    CHECK(glXQueryExtension(display, NULL, NULL));
    CHECK(glXQueryVersion(display, &major, &minor) && major == 1 && minor == 4);
    CHECK(!strcmp(glXQueryServerString(display, 0, GLX_VERSION), "1.4"));
    CHECK(!strcmp(glXGetClientString(display, GLX_VENDOR), "relicgl"));
    CHECK(strstr(glXQueryExtensionsString(display, 0), "GLX_ARB_create_context"));
    CHECK(!glXGetClientString(display, 99));
}

TEST(only_what_is_offered_has_an_address) {
    CHECK(glXGetProcAddress((const GLubyte *)"glXSwapIntervalEXT"));
    CHECK(glXGetProcAddressARB((const GLubyte *)"glBindBuffer"));
    CHECK(!glXGetProcAddress((const GLubyte *)"glCreateShader"));
    CHECK(!glXGetProcAddress((const GLubyte *)"glXBindTexImageEXT"));
    CHECK(!glXGetProcAddress(NULL));
}

TEST(every_configuration_has_the_buffers_that_it_reports) {
    open_display();
    static const int pairs[][2] = {
        {GLX_RED_SIZE, GL_RED_BITS},         {GLX_GREEN_SIZE, GL_GREEN_BITS},
        {GLX_BLUE_SIZE, GL_BLUE_BITS},       {GLX_ALPHA_SIZE, GL_ALPHA_BITS},
        {GLX_DEPTH_SIZE, GL_DEPTH_BITS},     {GLX_STENCIL_SIZE, GL_STENCIL_BITS},
        {GLX_RGBA, GL_RGBA_MODE},            {GLX_DOUBLEBUFFER, GL_DOUBLEBUFFER},
        {GLX_STEREO, GL_STEREO},             {GLX_AUX_BUFFERS, GL_AUX_BUFFERS},
        {GLX_SAMPLES, GL_SAMPLES},           {GLX_SAMPLE_BUFFERS, GL_SAMPLE_BUFFERS},
        {GLX_ACCUM_RED_SIZE, GL_ACCUM_RED_BITS}, {GLX_ACCUM_ALPHA_SIZE, GL_ACCUM_ALPHA_BITS},
    };
    int count;
    GLXFBConfig *all = glXGetFBConfigs(display, 0, &count);
    CHECK(count >= 24);
    for (int i = 0; i < count; i++) {
        GLXContext context = create_context(all[i]);
        GLXPbuffer pbuffer = glXCreatePbuffer(display, all[i], LIST(GLX_PBUFFER_WIDTH, 2, GLX_PBUFFER_HEIGHT, 2));
        CHECK(glXMakeCurrent(display, pbuffer, context));
        for (size_t at = 0; at < sizeof pairs / sizeof *pairs; at++)
            CHECK_EQUAL(get_integer(pairs[at][1]), attribute(all[i], pairs[at][0]));
        CHECK(choose(LIST(GLX_FBCONFIG_ID, attribute(all[i], GLX_FBCONFIG_ID), GLX_STEREO, True)) == all[i]);
        CHECK_EQUAL(attribute(all[i], GLX_CONFIG_CAVEAT), GLX_NONE);
        glXDestroyPbuffer(display, pbuffer);
        glXDestroyContext(display, context);
    }
    XFree(all);
}

TEST(configurations_are_sorted_as_specified) {
    open_display();
    GLXFBConfig plainest = choose(NULL);
    CHECK_EQUAL(attribute(plainest, GLX_BUFFER_SIZE), 24);
    CHECK_EQUAL(attribute(plainest, GLX_DOUBLEBUFFER), False);
    CHECK_EQUAL(attribute(plainest, GLX_DEPTH_SIZE), 24);
    CHECK_EQUAL(attribute(plainest, GLX_STENCIL_SIZE), 0);
    CHECK_EQUAL(attribute(plainest, GLX_X_VISUAL_TYPE), GLX_TRUE_COLOR);
    CHECK_EQUAL(attribute(choose(LIST(GLX_ALPHA_SIZE, 1)), GLX_BUFFER_SIZE), 32);
    CHECK_EQUAL(attribute(choose(LIST(GLX_ACCUM_RED_SIZE, 1)), GLX_ACCUM_RED_SIZE), 16);
    CHECK_EQUAL(attribute(choose(LIST(GLX_X_VISUAL_TYPE, GLX_DIRECT_COLOR)), GLX_X_VISUAL_TYPE), GLX_DIRECT_COLOR);
}

TEST(what_is_not_there_matches_nothing) {
    open_display();
    CHECK(!choose(LIST(GLX_STEREO, True)));
    CHECK(!choose(LIST(GLX_SAMPLES, 4)));
    CHECK(!choose(LIST(GLX_LEVEL, 1)));
    CHECK(!choose(LIST(0x7777, 1)));
    CHECK(!glXChooseVisual(display, 0, LIST(GLX_RGBA, GLX_DEPTH_SIZE, 64)));
    CHECK(!glXChooseVisual(display, 5, LIST(GLX_RGBA)));
    int value;
    CHECK(!glXGetFBConfigs(display, -1, &value));
    CHECK_EQUAL(glXGetFBConfigAttrib(display, choose(NULL), 0x7777, &value), GLX_BAD_ATTRIBUTE);
}

static void check_visuals_keep_their_meaning(void) {
    XVisualInfo *visuals[] = {
        glXChooseVisual(display, 0, LIST(GLX_RGBA)),
        glXChooseVisual(display, 0, LIST(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STENCIL_SIZE, 1, GLX_ALPHA_SIZE, 1)),
    };
    for (int i = 0; i < 2; i++) {
        int value;
        CHECK(glXGetConfig(display, visuals[i], GLX_DOUBLEBUFFER, &value) == Success && value == i);
        CHECK_EQUAL(visuals[i]->depth, 24);
        CHECK(glXMakeCurrent(display, create_window(visuals[i], 8, 8), glXCreateContext(display, visuals[i], NULL, True)));
        CHECK_EQUAL(get_integer(GL_DOUBLEBUFFER), i);
        CHECK_EQUAL(get_integer(GL_STENCIL_BITS), 8 * i);
        XFree(visuals[i]);
    }
}

TEST(visuals_keep_their_meaning_when_the_server_has_few) {
    open_display();
    check_visuals_keep_their_meaning();
}

TEST(visuals_keep_their_meaning_when_the_server_has_many) {
    start_server(24, NULL);
    check_visuals_keep_their_meaning();
}
