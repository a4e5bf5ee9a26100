/* Sends a picture through the pixel path, with no display:  photo OUT.ppm [IN.ppm]
 *
 * The left half of the result is the picture as it came. The right half is its middle, sharpened,
 * warmed and enlarged by one glDrawPixels. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/osmesa.h>
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* A larger picture is shown smaller. */
enum { LARGEST_HALF = 4096 };

/* As a PPM file has it: RGB, the top row first, and big-endian if a sample takes two bytes. */
struct picture {
    int width, height, white;
    unsigned char *samples;
};

static void stop(const char *subject, const char *complaint) {
    fprintf(stderr, "photo: %s %s\n", subject, complaint);
    exit(EXIT_FAILURE);
}

static size_t row_bytes(struct picture picture) { return (size_t)picture.width * (picture.white > 255 ? 6 : 3); }

static struct picture blank(int width, int height, int white) {
    struct picture picture = {width, height, white, NULL};
    picture.samples = calloc(height, row_bytes(picture));
    if (!picture.samples) stop("the picture", "does not fit in memory");
    return picture;
}

/* The next number of a PPM header, and the space after it; 0 if there is none. */
static int header_number(FILE *file) {
    int next, number = 0;
    while (isspace(next = getc(file)) || next == '#')
        if (next == '#')
            while ((next = getc(file)) != '\n' && next != EOF) {}
    for (; isdigit(next) && number < 1000000; next = getc(file)) number = number * 10 + next - '0';
    return isspace(next) ? number : 0;
}

static struct picture load(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) stop(path, "cannot be opened");
    if (getc(file) != 'P' || getc(file) != '6') stop(path, "is not a binary PPM file");
    int width = header_number(file), height = header_number(file), white = header_number(file);
    if (!width || !height || !white || white > 65535) stop(path, "has a damaged header");
    struct picture picture = blank(width, height, white);
    if (fread(picture.samples, row_bytes(picture), height, file) != (size_t)height) stop(path, "is cut short");
    fclose(file);
    return picture;
}

static void save(const char *path, struct picture picture) {
    FILE *file = fopen(path, "wb");
    if (!file) stop(path, "cannot be made");
    fprintf(file, "P6\n%d %d\n255\n", picture.width, picture.height);
    size_t rows = fwrite(picture.samples, row_bytes(picture), picture.height, file);
    if (fclose(file) || rows != (size_t)picture.height) stop(path, "could not be written");
}

/* A low sun over rippled water. */
static struct picture sunset(void) {
    struct picture picture = blank(640, 480, 255);
    unsigned char *sample = picture.samples;
    for (int y = 0; y < picture.height; y++)
        for (int x = 0; x < picture.width; x++) {
            float depth = fmaxf(y - 270, 0), ripple = sinf(900 / (depth + 12) + sinf(x / (8 + depth / 4)) * 1.5f);
            float across = x - 320 + ripple * depth / 5, up = fabsf(y - 270.f) * (depth ? 0.7f : 1);
            float distance = hypotf(across, up - 45), glow = expf(-distance / 130) + (distance < 36) * 0.5f;
            float shade = depth ? 0.72f + 0.1f * ripple : 1, sky[3] = {0.12f, 0.16f, 0.38f}, sun[3] = {1, 0.6f, 0.12f};
            for (int c = 0; c < 3; c++) *sample++ = 255 * fminf(sky[c] + sun[c] * glow, 1) * shade;
        }
    return picture;
}

/* Scales a component so that the file's white, whatever it is, becomes `gain`. */
static void set_gains(struct picture picture, float red, float green, float blue) {
    float to_white = (picture.white > 255 ? 65535.f : 255.f) / picture.white;
    glPixelTransferf(GL_RED_SCALE, red * to_white);
    glPixelTransferf(GL_GREEN_SCALE, green * to_white);
    glPixelTransferf(GL_BLUE_SCALE, blue * to_white);
}

/* Fills the half of the window that starts at `left` with a centred part of the picture. */
static void draw_part(struct picture picture, int width, int height, int left, struct picture result) {
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, (picture.width - width) / 2);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, (picture.height - height) / 2);
    /* The top row comes first, so start at the top and zoom downwards. */
    glWindowPos2i(left, result.height);
    glPixelZoom(result.width / 2.f / width, (float)-result.height / height);
    glDrawPixels(width, height, GL_RGB, picture.white > 255 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE, picture.samples);
}

static void draw(struct picture picture, struct picture result) {
    static const GLfloat sharpen[3][3] = {{0, -0.5f, 0}, {-0.5f, 3, -0.5f}, {0, -0.5f, 0}};
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 3, 3, GL_LUMINANCE, GL_FLOAT, sharpen);
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, picture.width);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);

    /* Transfer modes apply to reading as well, so they must not outlast the drawing. */
    glPushAttrib(GL_PIXEL_MODE_BIT);
    set_gains(picture, 1, 1, 1);
    draw_part(picture, picture.width, picture.height, 0, result);

    set_gains(picture, 1.15f, 1.05f, 0.9f);
    glPixelTransferf(GL_RED_BIAS, 0.02f);
    glPixelTransferf(GL_BLUE_BIAS, -0.02f);
    glEnable(GL_CONVOLUTION_2D);
    draw_part(picture, (picture.width + 1) / 2, (picture.height + 1) / 2, result.width / 2, result);
    glPopAttrib();
}

int main(int argc, char **argv) {
    if (argc < 2 || argc > 3) stop("takes", "OUT.ppm [IN.ppm]");
    struct picture picture = argc == 3 ? load(argv[2]) : sunset();
    double scale = fmin(1, LARGEST_HALF / fmax(picture.width, picture.height));
    struct picture result = blank(2 * (int)ceil(picture.width * scale), (int)ceil(picture.height * scale), 255);

    void *window = calloc((size_t)result.width * result.height, 4);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 0, 0, 0, NULL);
    if (!OSMesaMakeCurrent(context, window, GL_UNSIGNED_BYTE, result.width, result.height)) stop("a context", "cannot be made");

    draw(picture, result);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_INVERT_MESA, GL_TRUE);
    glReadPixels(0, 0, result.width, result.height, GL_RGB, GL_UNSIGNED_BYTE, result.samples);
    if (glGetError() != GL_NO_ERROR) stop("OpenGL", "recorded an error; RELICGL_DEBUG=1 shows which");

    save(argv[1], result);
    printf("%s drew %d x %d pixels\n", glGetString(GL_RENDERER), result.width, result.height);
    OSMesaDestroyContext(context);
    free(window), free(result.samples), free(picture.samples);
    return EXIT_SUCCESS;
}
