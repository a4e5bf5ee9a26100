/* Needs: glut glu gl */
#include <GL/freeglut.h>
#include "client.h"

static void draw(void) {
    draw_frame();
    static const GLubyte white[3 * 4] = {255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255};
    REQUIRE(gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, 3, 3, GL_LUMINANCE, GL_UNSIGNED_BYTE, white) == 0);
    glEnable(GL_TEXTURE_2D);
    gluOrtho2D(0, 64, 0, 64);
    glTranslatef(16, 48, 0);
    gluDisk(gluNewQuadric(), 0, 8, 12, 1);
    require_pixel(16, 48, "\xff\0\0");
    glColor3f(1, 1, 0);
    glTranslatef(32, 0, 0);
    glutSolidSphere(8, 12, 12);
    glRasterPos2i(-40, -40);
    glutBitmapString(GLUT_BITMAP_8_BY_13, (const unsigned char *)"text");
    GLfloat position[4];
    glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
    REQUIRE(position[0] == 8 + 4 * 8 && glGetError() == GL_NO_ERROR);
    glutSwapBuffers();
    glutLeaveMainLoop();
}

int main(int count, char **arguments) {
    glutInit(&count, arguments);
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(64, 64);
    glutCreateWindow("relicgl");
    glutDisplayFunc(draw);
    glutMainLoop();
    return 0;
}
