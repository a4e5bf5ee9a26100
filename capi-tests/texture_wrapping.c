/* Every target, wrap mode, filter and border against the equations of §3.8.7 and §3.8.8. */
#define WIDTH 4
#define HEIGHT 4
#include "texture_probe.h"

static const GLenum WRAPS[] = {GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER};
static const uint8_t BORDER_COLOR[4] = {51, 204, 102, 153};

static struct {
    int dimensions, size[3], border, linear;
    GLenum wrap[3];
    uint8_t texels[10 * 10 * 10][4];
} model;

static double clamp(double value, double least, double most) { return fmin(fmax(value, least), most); }

/* The two texels that a coordinate reaches along an axis, and the weight of the second. */
static double locate(int axis, double s, int texels[2]) {
    int size = model.size[axis];
    double half = .5 / size, whole = floor(s);
    switch (model.wrap[axis]) {
    case GL_REPEAT: s -= whole; break;
    case GL_MIRRORED_REPEAT: s = clamp(fmod(whole, 2) ? 1 - (s - whole) : s - whole, half, 1 - half); break;
    case GL_CLAMP: s = clamp(s, 0, 1); break;
    case GL_CLAMP_TO_EDGE: s = clamp(s, half, 1 - half); break;
    default: s = clamp(s, -half, 1 + half);
    }
    double u = s * size - (model.linear ? .5 : 0);
    texels[0] = floor(u) - (!model.linear && s == 1), texels[1] = texels[0] + 1;
    for (int i = 0; i < 2 && model.wrap[axis] == GL_REPEAT; i++) texels[i] = (texels[i] + size) % size;
    return model.linear ? u - floor(u) : 0;
}

static double expected(const double at[3], int channel) {
    double sum = 0;
    for (int corner = 0; corner < 1 << model.dimensions; corner++) {
        double weight = 1;
        int index = 0, outside = 0;
        for (int axis = model.dimensions - 1; axis >= 0; axis--) {
            int texels[2], second = corner >> axis & 1, stored = model.size[axis] + 2 * model.border;
            double share = locate(axis, at[axis], texels);
            int texel = texels[second] + model.border;
            weight *= second ? share : 1 - share, outside |= texel < 0 || texel >= stored, index = index * stored + texel;
        }
        sum += weight * (outside ? BORDER_COLOR : model.texels[index])[channel];
    }
    return sum;
}

static void check_samples(GLenum target) {
    for (int sample = 0; sample < 12; sample++) {
        double at[3];
        /* Odd sixteenths of a texel, so that no sample lies on an edge. */
        for (int axis = 0; axis < 3; axis++) at[axis] = (next_random() % (32 * model.size[axis]) + .5) / (8 * model.size[axis]) - 1.5;
        double scale[2] = {1, 1};
        if (target == GL_TEXTURE_RECTANGLE_ARB) scale[0] = model.size[0], scale[1] = model.size[1];
        draw_sample(at[0] * scale[0], at[1] * scale[1], at[2]);
        CHECK_PIXEL_NEAR(1, 1, lround(expected(at, 0)), lround(expected(at, 1)), lround(expected(at, 2)), lround(expected(at, 3)), 2 * model.linear);
    }
}

static void check_target(GLenum target, int dimensions) {
    static const int SIZES[][3] = {{4, 8, 2}, {5, 3, 6}, {1, 1, 1}};
    const float color[4] = {.2f, .8f, .4f, .6f};
    int is_rectangle = target == GL_TEXTURE_RECTANGLE_ARB, first_wrap = is_rectangle ? 2 : 0;
    show_texels(target);
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, color);
    model.dimensions = dimensions;
    for (int variant = 0; variant < COUNT(SIZES) * 4 && !failures; variant++) {
        memcpy(model.size, SIZES[variant / 4], sizeof model.size);
        model.border = variant & 1 && !is_rectangle, model.linear = variant >> 1 & 1;
        fill_randomly(model.texels, sizeof model.texels);
        int b = model.border, w = model.size[0] + 2 * b, h = model.size[1] + 2 * b, d = model.size[2] + 2 * b;
        if (dimensions == 1) glTexImage1D(target, 0, GL_RGBA8, w, b, GL_RGBA, GL_UNSIGNED_BYTE, model.texels);
        if (dimensions == 2) glTexImage2D(target, 0, GL_RGBA8, w, h, b, GL_RGBA, GL_UNSIGNED_BYTE, model.texels);
        if (dimensions == 3) glTexImage3D(target, 0, GL_RGBA8, w, h, d, b, GL_RGBA, GL_UNSIGNED_BYTE, model.texels);
        GLenum filter = model.linear ? GL_LINEAR : GL_NEAREST;
        set_filters(target, filter, filter);
        for (int s = first_wrap; s < COUNT(WRAPS); s++)
            for (int t = first_wrap; t < COUNT(WRAPS); t++) {
                glTexParameteri(target, GL_TEXTURE_WRAP_S, model.wrap[0] = WRAPS[s]);
                glTexParameteri(target, GL_TEXTURE_WRAP_T, model.wrap[1] = WRAPS[t]);
                glTexParameteri(target, GL_TEXTURE_WRAP_R, model.wrap[2] = WRAPS[is_rectangle ? s : (s + t) % COUNT(WRAPS)]);
                check_samples(target);
            }
        if (failures) FAIL("with width %d, border %d and filter %#x", w, b, filter);
    }
}

TEST(one_dimensional_textures_follow_the_equations) { check_target(GL_TEXTURE_1D, 1); }
TEST(two_dimensional_textures_follow_the_equations) { check_target(GL_TEXTURE_2D, 2); }
TEST(rectangles_follow_the_equations) { check_target(GL_TEXTURE_RECTANGLE_ARB, 2); }
TEST(volumes_follow_the_equations) { check_target(GL_TEXTURE_3D, 3); }

TEST(a_direction_picks_a_face_and_a_texel_of_a_cube_map) {
    /* Table 3.19: the axis and sign that give each face's s, t and major direction. */
    static const int AXES[6][3] = {{-3, -2, 1}, {3, -2, -1}, {1, 3, 2}, {1, -3, -2}, {1, -2, 3}, {-1, -2, -3}};
    uint8_t faces[6][2][2][4];
    fill_randomly(faces, sizeof faces);
    for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, faces[face]);
    show_texels(GL_TEXTURE_CUBE_MAP);
    for (int i = 0; i < 24; i++) {
        int face = i / 4, x = i & 1, y = i >> 1 & 1;
        float along[3] = {x ? 2 : -2, y ? 1 : -1, 3}, direction[3];
        for (int k = 0; k < 3; k++) direction[abs(AXES[face][k]) - 1] = AXES[face][k] < 0 ? -along[k] : along[k];
        const uint8_t *texel = faces[face][y][x];
        CHECK_SAMPLE(direction[0], direction[1], direction[2], texel[0], texel[1], texel[2], texel[3]);
    }
}

TEST(the_border_colour_takes_the_base_format) {
    show_texels(GL_TEXTURE_2D);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (float[]){.2f, .8f, .4f, .6f});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    solid_image(GL_TEXTURE_2D, 0, GL_INTENSITY, 2, 2, RGBA(0, 0, 0, 0));
    CHECK_SAMPLE(2, 0, 0, 51, 51, 51, 51);
    solid_image(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, 2, 2, RGBA(0, 0, 0, 0));
    CHECK_SAMPLE(2, 0, 0, 51, 51, 51, 153);
    solid_image(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, RGBA(0, 0, 0, 0));
    CHECK_SAMPLE(2, 0, 0, 51, 204, 102, 255);
}

TEST(wild_coordinates_give_some_texel) {
    static const float WILD[] = {NAN, INFINITY, -INFINITY, 3e38f, -3e38f, 1e10f};
    show_texels(GL_TEXTURE_2D);
    for (int size = 3; size <= 4; size++) {
        solid_image(GL_TEXTURE_2D, 0, GL_RGBA, size, size, RGBA(10, 20, 30, 40));
        for (int i = 0; i < 2 * COUNT(WILD); i++) {
            set_filters(GL_TEXTURE_2D, GL_LINEAR, i & 1 ? GL_LINEAR : GL_NEAREST);
            CHECK_SAMPLE(WILD[i / 2], WILD[i % COUNT(WILD)], 0, 10, 20, 30, 40);
        }
    }
}
