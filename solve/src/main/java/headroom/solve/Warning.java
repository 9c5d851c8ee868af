package headroom.solve;

/** A place where an assumption fails. The code is stable; the message is for people. */
public record Warning(String code, String message) {}
