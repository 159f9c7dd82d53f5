/**
 * What only the code generated from published Wolfram packages calls. Nothing else in the runtime refers to it. The
 * compiler gives a name here to no listing that has its own use for it, and a name in lower case to none at all: those
 * serve the forms that it rewrites.
 */
package org.primitiva.link.wolfram;
