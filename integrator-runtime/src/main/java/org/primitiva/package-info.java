/**
 * Symbolic integration. Start at {@link org.primitiva.Integrator}. Every class here is immutable and safe to share
 * between threads, and no argument or result is ever null. The library leaves no thread running, writes no file and prints
 * nothing.
 */
package org.primitiva;
