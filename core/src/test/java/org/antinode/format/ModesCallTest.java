package org.antinode.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.antinode.input.InputError;
import org.antinode.json.Json;
import org.antinode.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Refusals, warnings and options of the scripting call that the reference cases leave out. */
class ModesCallTest {
    private static final String ROD = "'length':1,'material':'steel','section':{'shape':'circle','diameter':0.01}";

    private static JsonObject modes(String kind, String segment, String more, String options) {
        String model = "{'kind':'" + kind + "','left':'fixed','right':'free','segments':[{"
                + segment.replace("ROD", ROD) + "}]" + (more == null ? "" : "," + more) + "}";
        return ModesCall.run(json(model), json(options == null ? "null" : options), share -> {});
    }

    private static Json json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            beam | ROD | | {'points':1} | points | 2 or more
            beam | ROD | | {'count':0} | count | 10,000
            beam | ROD | | {'cuont':3} | cuont | one of: count
            beam | ROD | | {'at':[0.5,2]} | at[1] | 0 to 1 m
            beam | ROD | | {'at':['middle']} | at[0] | left, right
            beam | ROD | | {'normalize':'tip'} | normalize | peak
            beam | ROD | | {'count':100,'points':1e6} | points | 20 million
            beam | ROD | | {'count':10000} | count | 20 million
            beam | ROD | 'title':3 | | title | text
            beam | ROD,'sectionEnd':{'shape':'circle','diameter':0} | | | segments[0].sectionEnd.diameter | millionth
            beam | ROD,'sectionEnd':{'shape':'tube','diameter':1,'wall':0.1} | | | segments[0].sectionEnd.shape | same
            beam | 'length':1,'material':'steel','section':{'shape':'custom','area':1,'I':1} | 'theory':'timoshenko' | | segments[0].shearCoefficient | no default
            beam | ROD | 'tension':-300 | | tension | 242.2
            beam | ROD | 'attachments':{} | | attachments | list
            beam | ROD | 'attachments':[{'type':'mass','at':1}] | | attachments[0].mass | missing
            beam | ROD | 'attachments':[{'type':'mass','mass':1}] | | attachments[0].at | missing
            beam | ROD | 'attachments':[{'type':'mass','at':1,'mass':1e99}] | | attachments[0].mass | 1e50
            beam | ROD | 'attachments':[{'type':'absorber','at':1,'mass':1,'stiffness':0}] | | attachments[0].stiffness | above zero
            bar | ROD | 'attachments':[{'type':'hinge','at':0.5}] | | attachments[0].type | support
            bar | ROD | 'tension':5 | | tension | string
            shaft | ROD | 'attachments':[{'type':'spring','at':1,'stiffness':1}] | | attachments[0].radius | missing
            shaft | ROD | 'attachments':[{'type':'absorber','at':1,'inertia':0,'stiffness':1}] | | attachments[0].inertia | above zero
            shaft | ROD,'addedMass':1 | | | segments[0].addedMass | disc
            string | ROD | | | tension | missing
            string | ROD,'tension':-1 | 'tension':5 | | segments[0].tension | slack
            beam | ROD,'properties':{'EI':1,'massPerLength':1} | | | segments[0].properties | one or the other
            beam | 'length':1,'properties':{'EI':-1,'massPerLength':1} | | | segments[0].properties.EI | negative
            beam | 'length':1,'material':{'density':1},'section':{'shape':'circle','diameter':1} | | | segments[0].material.E | missing
            beam | 'length':1,'material':'steel','section':{'shape':'custom','area':1} | | | segments[0].section.I | missing
            beam | 'length':1,'material':'steel','section':{'shape':'i-beam','width':1,'height':1,'web':2,'flange':0.1} | | | segments[0].section.web | width
            shaft | 'length':1,'material':'Douglas fir','section':{'shape':'circle','diameter':1} | | | segments[0].material | no G
            """)
    void refuses(String kind, String segment, String more, String options, String path, String mention) {
        InputError error = assertThrows(InputError.class, () -> modes(kind, segment, more, options));
        assertEquals(path, error.path());
        assertTrue(error.reason().contains(mention), error.reason());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            beam | ROD | | {'count':30} | From mode 21 on
            beam | ROD | | {'first':40} | By mode 40,
            beam | 'length':1,'material':'steel','section':{'shape':'rectangle','width':0.004,'height':0.008} | | | 4 times softer
            shaft | 'length':1,'material':'steel','section':{'shape':'box','width':0.1,'height':0.1,'wall':0.002} | | | thin-wall
            string | 'length':1,'material':'music wire','section':{'shape':'circle','diameter':0.001} | 'tension':1500 | | near breaking
            """)
    void warns(String kind, String segment, String more, String options, String mention) {
        List<JsonObject> warnings = modes(kind, segment, more, options).objects("warnings");
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).text("message", "").contains(mention), warnings.toString());
    }

    @Test
    void theOtherPlaneOfARectangleIsStifferByItsSides() {
        String strip = "'length':1,'material':'steel','section':{'shape':'rectangle','width':0.04,'height':0.008}";
        double own = modes("beam", strip, null, null).objects("modes").get(0).number("hz", 0);
        assertEquals(
                5 * own,
                modes("beam", strip, null, "{'plane':'other'}")
                        .objects("modes")
                        .get(0)
                        .number("hz", 0),
                1e-11 * own);
    }

    @Test
    void aSlenderRodGetsNoWarning() {
        assertEquals(List.of(), modes("beam", "ROD", null, null).objects("warnings"));
    }

    @Test
    void aRangeOfModesMatchesTheWholeList() {
        JsonObject whole =
                modes("beam", "ROD", null, "{'count':9}").objects("modes").get(7);
        JsonObject part = modes("beam", "ROD", null, "{'first':8,'count':2}")
                .objects("modes")
                .get(0);
        assertEquals(whole.get("number"), part.get("number"));
        assertArrayEquals(whole.numbers("displacement"), part.numbers("displacement"), 1e-12);
    }

    @Test
    void shearAtAMassIsTheValueJustToItsRight() {
        String mass = "'attachments':[{'type':'mass','at':'30%','mass':2}]";
        JsonObject mode = modes("beam", "ROD", mass, "{'at':[0.2999999999,0.3,0.3000000001]}")
                .objects("modes")
                .get(0);
        double[] shear = mode.numbers("shear");
        double jump = 2 * Math.pow(mode.number("omega", 0), 2) * mode.numbers("displacement")[1];
        assertEquals(shear[2], shear[1], 1e-7 * jump);
        assertEquals(jump, shear[1] - shear[0], 1e-7 * jump);
    }

    @Test
    void tooManyPartsAreRefusedBeforeAnyIsRead() {
        String many = "'attachments':[" + "0,".repeat(9999) + "0]";
        assertTrue(assertThrows(InputError.class, () -> modes("beam", "ROD", many, null))
                .reason()
                .contains("10,000"));
    }

    @Test
    void wildValuesYieldFiniteNumbersOrAnInputError() {
        Random random = new Random(5);
        String template = "'attachments':[{'type':'mass','at':'20%','mass':#,'inertia':#},{'type':'hinge','at':'50%'},"
                + "{'type':'spring','at':'70%','stiffness':#},{'type':'absorber','at':'right','mass':#,'stiffness':#}]";
        int solved = 0;
        for (int i = 0; i < 300; i++) {
            int reach = 1 + i % 50;
            UnaryOperator<String> fill = text ->
                    Pattern.compile("#").matcher(text).replaceAll(m -> "1e" + (random.nextInt(2 * reach) - reach));
            try {
                String segment = fill.apply("'length':#,'properties':{'EI':#,'massPerLength':#}");
                String result = modes("beam", segment, fill.apply(template), "{'points':5}")
                        .toString();
                assertFalse(result.contains("null") || result.contains("e999"), result);
                solved++;
            } catch (InputError refused) {
                assertTrue(reach > 15, refused.getMessage());
            }
        }
        assertTrue(solved > 200);
    }
}
