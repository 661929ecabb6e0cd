import groovy.io.FileType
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

    /** Each sample's meta map and files, in the sheet's order. */
    List<Map> samples() {
        parsed.libraries.collect { library ->
            [
                meta: [
                    id: library.id,
                    sample: library.sample,
                    pooled: library.pooled,
                    count_args: quoted(library.count),
                    qc_args: quoted(library.singletons ? (library.count + library.qc).unique() : library.qc),
                    singletons: library.singletons.collect { Path.of(it).fileName }.join(),
                    folders: stamp(library.lanes.flatten()),
                ],
                lanes: library.lanes.collect { lane -> lane.collect { Path.of(it) } },
                targets: library.targets.collect { Path.of(it) },
                singletons: library.singletons.collect { Path.of(it) },
                calls: library.calls.collect { Path.of(it) },
                normal: library.normal,
                reference: library.reference.collectMany { fasta -> ['', '.fai', '.gzi'].collect { Path.of(fasta + it) } }.findAll { Files.exists(it) },
            ]
        }
    }

    // The sheet's columns admit no quote in an option.
    private static String quoted(List<String> words) {
        words.collect { "'${it}'" }.join(' ')
    }

    // -resume looks only at a folder's own date, which stays when a file in it is rewritten.
    private static String stamp(List<String> reads) {
        List<String> files = []
        reads.collect { new File(it) }.findAll { it.directory }.each { folder ->
            folder.eachFileRecurse(FileType.FILES) { files << "${it} ${it.length()} ${it.lastModified()}".toString() }
        }
        files ? files.sort().join('\n').md5() : ''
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
