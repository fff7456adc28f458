package org.antinode.web.browser;

import java.util.HashMap;
import java.util.Map;
import org.antinode.input.Words;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;

/** Draws on a canvas in CSS pixels, sharp at any pixel ratio, in the colours of the style sheet. */
public final class Pen {
    /** The colours there are. Each is the style sheet's custom property of the same name. */
    public enum Ink {
        TEXT,
        MUTED,
        LINE,
        ACCENT,
        TINT,
        NODE,
        CARD,
        BOARD,
        BONE,
        WOOD,
        WIRE,
        CHOSEN,
        GLOW,
        GOOD,
        ERROR,
        BAND,
        RULE
    }

    private final Map<Character, Double> widths = new HashMap<>();
    private final HTMLCanvasElement canvas;
    private final CanvasRenderingContext2D context;
    private final Map<Ink, String> colours = new HashMap<>();
    private String font = "";
    private boolean started;

    public Pen(HTMLCanvasElement canvas) {
        this.canvas = canvas;
        context = (CanvasRenderingContext2D) canvas.getContext("2d");
        readStyle();
    }

    /** Runs {@code repaint} whenever the colour scheme has changed. */
    public void onStyleChange(Runnable repaint) {
        Runnable restyle = () -> {
            readStyle();
            repaint.run();
        };
        Host.onMediaChange("(prefers-color-scheme: dark)", restyle::run);
        Dom.on(Window.current(), Host.PAPER_EVENT, restyle);
    }

    private void readStyle() {
        for (Ink ink : Ink.values()) {
            colours.put(ink, Host.styleValue("--" + Words.lower(ink.name())));
        }
        font = "12px " + Host.styleValue("--font");
    }

    /** Clears the canvas, and gives it the device pixels for this size in CSS pixels. */
    public void startFrame(double width, double height) {
        double ratio = Window.current().getDevicePixelRatio();
        int deviceWidth = (int) (width * ratio + 0.5);
        int deviceHeight = (int) (height * ratio + 0.5);
        if (canvas.getWidth() != deviceWidth || canvas.getHeight() != deviceHeight) {
            canvas.setWidth(deviceWidth);
            canvas.setHeight(deviceHeight);
        }
        context.setTransform(ratio, 0, 0, ratio, 0, 0);
        context.clearRect(0, 0, width + 1, height + 1);
        context.setLineJoin("round");
        context.setFont(font);
        context.setTextBaseline("middle");
    }

    /** Starts a new path. */
    public Pen path() {
        context.beginPath();
        started = false;
        return this;
    }

    /** Draws on to a point, or starts there after {@link #path()} or {@link #lift()}. */
    public Pen to(double x, double y) {
        if (started) {
            context.lineTo(x, y);
        } else {
            context.moveTo(x, y);
        }
        started = true;
        return this;
    }

    public Pen lift() {
        started = false;
        return this;
    }

    public Pen line(double x1, double y1, double x2, double y2) {
        return lift().to(x1, y1).to(x2, y2).lift();
    }

    public Pen close() {
        context.closePath();
        return lift();
    }

    public Pen circle(double x, double y, double radius) {
        context.moveTo(x + radius, y);
        context.arc(x, y, radius, 0, 2 * Math.PI);
        return lift();
    }

    /** A rectangle about its centre, with rounded corners. */
    public Pen box(double x, double y, double width, double height, double radius) {
        double left = x - width / 2;
        double top = y - height / 2;
        context.moveTo(x, top);
        context.arcTo(left + width, top, left + width, y, radius);
        context.arcTo(left + width, top + height, x, top + height, radius);
        context.arcTo(left, top + height, left, y, radius);
        context.arcTo(left, top, x, top, radius);
        return close();
    }

    public Pen stroke(Ink ink, double width) {
        context.setStrokeStyle(colours.get(ink));
        context.setLineWidth(width);
        context.stroke();
        return this;
    }

    public Pen strokeDashed(Ink ink, double width) {
        setDash(context, 4);
        stroke(ink, width);
        setDash(context, 0);
        return this;
    }

    public Pen fill(Ink ink) {
        context.setFillStyle(colours.get(ink));
        context.fill();
        return this;
    }

    /** Writes text that starts at x and is centred on y. */
    public void text(String text, double x, double y, Ink ink) {
        context.setFillStyle(colours.get(ink));
        context.fillText(text, x, y);
    }

    /** Clears the way for such a text, where lines may cross it. */
    public void halo(String text, double x, double y) {
        context.setStrokeStyle(colours.get(Ink.CARD));
        context.setLineWidth(4);
        context.strokeText(text, x, y);
    }

    /** Summed from its letters, since a drag brings new numbers in every frame. */
    public double widthOf(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += widths.computeIfAbsent(text.charAt(i), this::measure);
        }
        return width;
    }

    private double measure(char letter) {
        context.setFont(font);
        return context.measureText(String.valueOf(letter)).getWidth();
    }

    @JSBody(
            params = {"context", "dash"},
            script = "context.setLineDash(dash ? [dash, dash] : []);")
    private static native void setDash(CanvasRenderingContext2D context, int dash);
}
