package org.antinode.web.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.antinode.json.Json;
import org.junit.jupiter.api.Test;

class ReportTextTest {
    private static List<String> inputsOf(String more) {
        String document = "{'kind':'beam','left':'fixed','right':'free','segments':[{'length':'2 m',"
                + "'properties':{'EI':5,'massPerLength':'1 kg/m'}}]," + more + "}";
        return ReportText.inputs(Opening.of(Json.parse(document.replace('\'', '"')))).stream()
                .map(line -> line.name() + ": " + line.value())
                .skip(3)
                .toList();
    }

    @Test
    void inputsHaveTheNamesThatThePageGivesThem() {
        assertEquals(
                List.of(
                        "Segment 1: length 2 m, properties (EI 5, mass per length 1 kg/m)",
                        "Axial force: 3 N",
                        "Mass: at right, mass 2 g",
                        "Mass 2: at 50%, mass 3 g",
                        "Sweep: vary Mass 2: position, from 0, to 1"),
                inputsOf("'tension':'3 N','attachments':[{'type':'mass','at':'right','mass':'2 g'},"
                        + "{'type':'mass','at':'50%','mass':'3 g'}],"
                        + "'view':{'results':'sweep','case':{'sweep':{'vary':'attachments[1].at','from':0,'to':1}}}"));
    }

    @Test
    void anInputThatIsGoneIsNotListedAsFitted() {
        assertEquals(
                "Measure: frequency 12 80",
                inputsOf("'view':{'results':'measure','case':{'measure':{'hz':'12 80','vary':'attachments[0].at'}}}")
                        .get(1));
    }
}
