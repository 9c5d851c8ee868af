package headroom.ingest.text;

/** A number and the unit written after it, such as {@code 184 ms} or {@code 31.5%}. The unit may be empty. */
public record Quantity(String number, String unit) {
    public static Quantity of(String text) {
        int end = text.length();
        while (end > 0 && !Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        String unit = text.substring(end).strip();
        return end == 0 || unit.equals(".") ? new Quantity(text, "") : new Quantity(text.substring(0, end), unit);
    }
}
