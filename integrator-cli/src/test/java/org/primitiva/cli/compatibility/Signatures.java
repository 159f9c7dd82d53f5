package org.primitiva.cli.compatibility;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.primitiva.internal.support.Internal;

/** The public side of a package. */
final class Signatures {
    private static final String USUAL_PACKAGES = "\\b(org\\.primitiva(\\.link)?|java\\.lang|java\\.util)\\.(?=[A-Z])";

    private Signatures() {}

    /** One line for each public class, supertype and member in the package of this class. */
    static List<String> beside(Class<?> any) throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        for (Class<?> type : publicClasses(any)) {
            String name = type.getName();
            lines.add(name + ": " + Modifier.toString(type.getModifiers()) + " type");
            openSupertypes(type)
                    .filter(parent -> parent != Object.class)
                    .map(Type::getTypeName)
                    .forEach(parent -> lines.add(name + " is a " + parent));
            members(type).filter(Signatures::isOpen).forEach(member -> lines.add(name + ": " + of(member)));
            if (isExtensible(type)) {
                // On one line, because one more would break every implementation.
                lines.add(name + " must be given "
                        + members(type)
                                .filter(member -> Modifier.isAbstract(member.getModifiers()))
                                .map(Member::getName)
                                .sorted()
                                .toList());
            }
        }
        return lines.stream().map(line -> line.replaceAll(USUAL_PACKAGES, "")).toList();
    }

    /** The members that are marked internal, written as {@link ClassFiles#references} writes them. */
    static List<String> internalBeside(Class<?> any) throws IOException, ClassNotFoundException {
        return publicClasses(any).stream()
                .flatMap(Signatures::members)
                .filter(member -> !isOpen(member))
                .map(member -> member.getDeclaringClass().getName() + "." + reference(member))
                .toList();
    }

    private static List<Class<?>> publicClasses(Class<?> any) throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : ClassFiles.beside(any).keySet()) {
            classes.add(Class.forName(name, false, any.getClassLoader()));
        }
        classes.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
        return classes;
    }

    /** The direct supertypes, where an internal one stands for its own. */
    private static Stream<Type> openSupertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .flatMap(parent ->
                        parent instanceof Class<?> known && known.getName().contains(".internal.")
                                ? openSupertypes(known)
                                : Stream.of(parent));
    }

    private static boolean isExtensible(Class<?> type) {
        return type.isInterface()
                || (!Modifier.isFinal(type.getModifiers())
                        && Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isOpen));
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member) && !member.isSynthetic());
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean isOpen(Member member) {
        return isVisible(member) && !((AnnotatedElement) member).isAnnotationPresent(Internal.class);
    }

    private static String of(Member member) {
        String text = member instanceof Method method
                ? method.toGenericString()
                : member instanceof Field field ? field.toGenericString() : ((Constructor<?>) member).toGenericString();
        return text.replace(member.getDeclaringClass().getName() + "." + member.getName(), member.getName());
    }

    private static String reference(Member member) {
        if (member instanceof Method method) {
            return method.getName()
                    + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                            .descriptorString();
        }
        return member instanceof Constructor<?> constructor
                ? "<init>"
                        + MethodType.methodType(void.class, constructor.getParameterTypes())
                                .descriptorString()
                : member.getName() + ((Field) member).getType().descriptorString();
    }
}
