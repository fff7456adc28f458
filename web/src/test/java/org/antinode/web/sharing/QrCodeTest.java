package org.antinode.web.sharing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.ChecksumException;
import com.google.zxing.FormatException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.DecoderResult;
import com.google.zxing.qrcode.decoder.Decoder;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** An independent decoder reads every size of code, with nothing to correct. */
class QrCodeTest {
    @Test
    void everyVersionIsReadBack() throws ChecksumException, FormatException {
        Random random = new Random(6);
        Set<Integer> sizes = new HashSet<>();
        for (int length = 2953; length > 0; length -= length > 300 ? 31 : 7) {
            String text = random.ints(length, '!', '~')
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString();
            QrCode code = QrCode.of(text).orElseThrow();
            BitMatrix modules = new BitMatrix(code.size);
            for (int i = 0; i < code.size * code.size; i++) {
                if (code.isDark(i % code.size, i / code.size)) {
                    modules.set(i % code.size, i / code.size);
                }
            }
            DecoderResult read = new Decoder().decode(modules);
            assertEquals(text, read.getText());
            assertEquals(0, read.getErrorsCorrected());
            sizes.add(code.size);
        }
        assertEquals(QrData.LAST_VERSION, sizes.size());
    }

    @Test
    void aLongerTextHasNone() {
        assertTrue(QrCode.of("x".repeat(2954)).isEmpty());
    }
}
