# Installing. Cargo does the building; docs/installing.md says what goes where.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man

CARGO ?= cargo
NM ?= nm
OBJCOPY ?= objcopy
# A Rust target such as i686-unknown-linux-gnu; empty for this machine's own.
TARGET ?=

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find build commands src -type f)
BUILD = $(CARGO) build --release $(if $(TARGET),--target $(TARGET))
# Each kind of library is gathered here, so that `sudo make install` after `make` needs no cargo.
STAGE := target/stage$(if $(TARGET),/$(TARGET))
STAGED := $(foreach kind,drop-in embedded,$(STAGE)/$(kind)/librelicgl.so $(STAGE)/$(kind)/librelicgl.a)
SYSTEM_NAMES := GL.so.1 GL.so GLX.so.0 GLX.so OpenGL.so.0 OpenGL.so EGL.so.1 EGL.so OSMesa.so.8 OSMesa.so.6 OSMesa.so
HEADERS := $(wildcard include/GL/*.h)
FILL = sed -e 's|@LIBDIR@|$(LIBDIR)|g' -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|g' -e 's|@VERSION@|$(VERSION)|g'

.PHONY: all install uninstall deb
.DELETE_ON_ERROR:

all: $(STAGED)

$(STAGE)/drop-in/librelicgl.so: $(SOURCES)
	$(BUILD) --target-dir target
	install -D -t $(@D) target/$(TARGET)/release/relicgl target/$(TARGET)/release/librelicgl.so
	cp target/$(TARGET)/release/librelicgl.a $(@D)/whole.a

$(STAGE)/embedded/librelicgl.so: $(SOURCES)
	$(BUILD) --target-dir target/embedded --no-default-features
	install -D -t $(@D) target/embedded/$(TARGET)/release/librelicgl.so
	cp target/embedded/$(TARGET)/release/librelicgl.a $(@D)/whole.a

# Cargo's archive offers all of Rust's own symbols too. This one has the shared library's, and no others.
%.a: %.so
	$(NM) --dynamic --defined-only --format=just-symbols $< >$(@D)/exports
	sed 's/^/--undefined=/' $(@D)/exports >$(@D)/roots
	$(LD) -r --gc-sections --force-group-allocation @$(@D)/roots $(@D)/whole.a -o $(@D)/relicgl.o
	$(OBJCOPY) --strip-debug --remove-section='.llvm*' --keep-global-symbols=$(@D)/exports $(@D)/relicgl.o
	$(AR) rcsD $@ $(@D)/relicgl.o

install: all
	install -D -t "$(DESTDIR)$(BINDIR)" $(STAGE)/drop-in/relicgl
	install -D -m 644 -t "$(DESTDIR)$(MANDIR)/man1" docs/relicgl.1
	install -D -m 644 -t "$(DESTDIR)$(INCLUDEDIR)" include/relicgl.h
	install -D -m 644 -t "$(DESTDIR)$(INCLUDEDIR)/relicgl/GL" $(HEADERS)
	install -D -m 644 -t "$(DESTDIR)$(LIBDIR)" $(filter $(STAGE)/embedded/%,$(STAGED))
	install -D -m 644 -t "$(DESTDIR)$(LIBDIR)/relicgl" $(filter $(STAGE)/drop-in/%,$(STAGED))
	for name in $(SYSTEM_NAMES); do ln -sf librelicgl.so "$(DESTDIR)$(LIBDIR)/relicgl/lib$$name"; done
	for file in $$(cd packaging && find cmake pkgconfig -type f); do \
	    $(FILL) packaging/$$file | install -D -m 644 /dev/stdin "$(DESTDIR)$(LIBDIR)/$${file%.in}" || exit; \
	done

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/relicgl" "$(DESTDIR)$(MANDIR)/man1/relicgl.1" "$(DESTDIR)$(INCLUDEDIR)/relicgl.h"
	rm -f $(foreach file,librelicgl.so librelicgl.a pkgconfig/relicgl.pc pkgconfig/relicgl-embed.pc,"$(DESTDIR)$(LIBDIR)/$(file)")
	rm -rf "$(DESTDIR)$(INCLUDEDIR)/relicgl" "$(DESTDIR)$(LIBDIR)/relicgl" "$(DESTDIR)$(LIBDIR)/cmake/relicgl"

deb: all
	rm -rf target/deb
	$(MAKE) install DESTDIR=target/deb PREFIX=/usr LIBDIR=/usr/lib/$$($(CC) -print-multiarch)
	gzip -9n target/deb/usr/share/man/man1/relicgl.1
	install -D -m 644 -t target/deb/usr/share/doc/relicgl README.md
	install -D -m 644 -t target/deb/usr/share/doc/relicgl/docs docs/*.md docs/*.png
	install -D -m 644 -t target/deb/DEBIAN packaging/debian/triggers
	$(FILL) -e "s|@ARCHITECTURE@|$$(dpkg --print-architecture)|" \
	    -e "s|@GLIBC@|$$(getconf GNU_LIBC_VERSION | cut -d' ' -f2)|" packaging/debian/control.in >target/deb/DEBIAN/control
	dpkg-deb --root-owner-group -Zgzip --build target/deb target
