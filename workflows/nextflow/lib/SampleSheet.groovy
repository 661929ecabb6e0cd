import groovy.json.JsonSlurperClassic
import java.nio.file.Files
import java.nio.file.Path

/**
 * What `umibranch sheet` made of the sample sheet. That task sees the sheet alone, perhaps in a container, so the files
 * are looked for here. tests/sheet-cases.json holds this to the messages that umibranch gives when it can look itself.
 */
class SampleSheet {
    /** One line for each fault; the samples are whole only if there is none. */
    final List<String> problems

    private final Map parsed

    SampleSheet(Path sheet, Path json) {
        parsed = new JsonSlurperClassic().parseText(json.getText('UTF-8'))
        List<Map> ofFiles = fileProblems().collect { [row: it.row, message: "${sheet}, row ${it.row}: ${it.text}.".toString()] }
        problems = (parsed.problems + ofFiles).sort { it.row }*.message.unique()
    }

    /** Each sample's meta map, the files of its lanes, its targets and its reference. */
    List<Map> samples() {
        parsed.libraries.collect { library ->
            [
                meta: [
                    id: library.id,
                    sample: library.sample,
                    pooled: library.pooled,
                    count_args: quoted(library.count),
                    qc_args: quoted(library.qc),
                ],
                lanes: library.lanes.collect { lane -> lane.collect { Path.of(it) } },
                targets: library.targets.collect { Path.of(it) },
                reference: library.reference.collectMany { fasta -> ['', '.fai', '.gzi'].collect { Path.of(fasta + it) } }.findAll { Files.exists(it) },
            ]
        }
    }

    // The sheet's columns admit no quote in an option.
    private static String quoted(List<String> words) {
        words.collect { "'${it}'" }.join(' ')
    }

    private List<Map> fileProblems() {
        Map<List, Integer> rowsByFile = [:]
        parsed.files.findResults { file ->
            Path path = Path.of(file.path)
            if (!Files.isRegularFile(path) && !(file.column.startsWith('reads') && Files.isDirectory(path))) {
                return [row: file.row, text: "${file.column} '${file.cell}' is not a file; paths start from the sheet's folder"]
            }
            Integer earlier = file.column.startsWith('reads') ? rowsByFile.putIfAbsent([file.sample, path.toRealPath()], file.row) : null
            earlier ? [row: file.row, text: "repeats a file of row ${earlier}, whose reads would count twice"] : null
        }
    }
}
