package org.permea.imagej;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Panel;
import java.awt.TextArea;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.permea.command.Declaration;
import org.permea.command.Option;
import org.permea.command.Preview;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Levels;
import org.permea.image.Picture;
import org.permea.io.read.ImagePlusScan;

/**
 * Says in a dialog what its options, as they stand, make of the image, and shows the pores over it on request. The
 * image is read in a thread of its own, which any change of the options stops.
 */
final class LivePreview {
    private static final int POLL_MS = 200;
    private static final int ROWS = 6;
    private static final int COLUMNS = 60;

    private final Declaration command;
    private final ImagePlus image;
    private final Supplier<Map<Option, String>> texts;
    private final BooleanSupplier showsPores;
    private final Consumer<List<Levels.Level>> offerValues;
    private final PorePreview overlay;
    private final TextArea note = new TextArea("", ROWS, COLUMNS, TextArea.SCROLLBARS_VERTICAL_ONLY);
    private final Timer timer = new Timer(POLL_MS, tick -> poll());

    /** The options that are being looked at; null once the dialog has closed. */
    private volatile Map<Option, String> current = Map.of();

    private Optional<Picture> pores = Optional.empty();

    LivePreview(
            Declaration command,
            ImagePlus image,
            GenericDialog dialog,
            Supplier<Map<Option, String>> texts,
            BooleanSupplier showsPores,
            Consumer<List<Levels.Level>> offerValues) {
        this.offerValues = offerValues;
        this.command = command;
        this.image = image;
        this.texts = texts;
        this.showsPores = showsPores;
        overlay = new PorePreview(image);
        note.setEditable(false);
        note.setFocusable(false);
        Panel panel = new Panel(new BorderLayout());
        panel.add(note);
        dialog.addPanel(panel);
        GridBagConstraints place = ((GridBagLayout) dialog.getLayout()).getConstraints(panel);
        place.gridwidth = GridBagConstraints.REMAINDER;
        place.fill = GridBagConstraints.HORIZONTAL;
        ((GridBagLayout) dialog.getLayout()).setConstraints(panel, place);
        // Another thread lays the dialog out, and setting a text while it does can lock both for good.
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                timer.start();
            }
        });
    }

    private void poll() {
        Map<Option, String> now = texts.get();
        synchronized (this) {
            if (current == null) {
                timer.stop();
                return;
            }
            if (!now.equals(current)) {
                current = now;
                Thread reader = new Thread(() -> look(now), "Permea preview");
                reader.setDaemon(true);
                reader.start();
                note.setText("Reading the image...");
            }
            overlay.show(pores.filter(any -> showsPores.getAsBoolean()));
        }
    }

    private void look(Map<Option, String> options) {
        Progress.Silent untilChanged = () -> current != options;
        try {
            List<Levels.Level> values =
                    command.imageValues(new ImagePlusScan(image), options, Bridge::auxiliaryImage, untilChanged);
            EventQueue.invokeLater(() -> offerValues.accept(values));
            Preview preview = command.preview(new ImagePlusScan(image), options, Bridge::auxiliaryImage, untilChanged);
            say(options, String.join("\n", preview.lines()), Optional.of(preview.pores()));
        } catch (InputException | CancellationException e) {
            say(options, e.getMessage(), Optional.empty());
        } catch (OutOfMemoryError e) {
            say(options, InputException.outOfMemory(e).getMessage(), Optional.empty());
        }
    }

    private void say(Map<Option, String> options, String text, Optional<Picture> found) {
        EventQueue.invokeLater(() -> {
            synchronized (this) {
                if (current == options) {
                    note.setText(text);
                    pores = found;
                }
            }
        });
    }

    synchronized void close() {
        timer.stop();
        current = null;
        pores = Optional.empty();
        overlay.show(pores);
    }
}
