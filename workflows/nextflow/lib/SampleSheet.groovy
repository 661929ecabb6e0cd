import groovy.json.JsonSlurper
import java.nio.ByteBuffer
import java.nio.charset.CharacterCodingException
import java.nio.charset.Charset
import java.nio.file.Files
import java.nio.file.Path

/** Reads and checks the sample sheet. Snakemake's sample_sheet.py keeps the same rules, and tests/sheet-cases.json holds the two equal. */
class SampleSheet {
    // One engine or the other would take these for a pattern or a variable.
    private static final String UNSAFE_IN_PATHS = '$*?{}[]"\'`\\'

    // Spreadsheets and web pages leave no-break and zero-width spaces around what is pasted.
    private static final String BLANK = '[\\p{IsWhite_Space}\\x1c-\\x1f\\u200b\\ufeff]'

    /** One line for each fault; the samples are whole only if there is none. */
    final List<String> problems = []

    private final Path sheet
    private final Map<String, Map> columns
    private final Map<String, Map> samplesById = [:]
    private final Map<List, Integer> rowsByFile = [:]

    SampleSheet(Path sheet, Path columnRules) {
        this.sheet = sheet
        columns = new JsonSlurper().parseText(columnRules.getText('UTF-8'))
        Map<Integer, List<String>> rows = readRows()
        if (problems) {
            return
        }
        if (rows.size() < 2) {
            problems << "${sheet}: has no samples. It needs a header, and a row for each lane."
            return
        }
        int headerRow = rows.keySet().first()
        List<String> header = rows.remove(headerRow)*.toLowerCase(Locale.ROOT)
        report(headerRow, headerProblems(header))
        if (!problems) {
            rows.each { row, values -> report(row, addRow(row, header, values)) }
        }
    }

    /** Each sample's meta map, the files of its lanes, its targets and its reference. */
    List<Map> samples() {
        samplesById.values().collect { sample ->
            Map cells = sample.cells
            List<Path> reference = cells.reference ? ['', '.fai', '.gzi'].collect { cells.reference.resolveSibling("${cells.reference.fileName}${it}") } : []
            [
                meta: [
                    id: fileName(cells.sample),
                    sample: cells.sample,
                    count_args: options(cells, 'count'),
                    qc_args: options(cells, 'qc'),
                ],
                lanes: sample.lanes,
                targets: cells.targets ? [cells.targets] : [],
                reference: reference.findAll { Files.exists(it) },
            ]
        }
    }

    // The columns' patterns admit no quote, so these words are safe in a shell.
    private String options(Map cells, String step) {
        cells.findAll { name, value -> step in columns[name].steps && value }
            .collect { name, value -> "--${name.replace('_', '-')}='${value}'" }
            .join(' ')
    }

    private Map<Integer, List<String>> readRows() {
        String text = ''
        try {
            byte[] data = Files.readAllBytes(sheet)
            boolean utf16 = data.length > 1 && (data[0] & 0xfe) == 0xfe && (data[0] ^ data[1]) == 1
            text = Charset.forName(utf16 ? 'UTF-16' : 'UTF-8').newDecoder().decode(ByteBuffer.wrap(data))
            if (text.indexOf(0) >= 0) {
                text = ''
                throw new CharacterCodingException()
            }
        } catch (CharacterCodingException ignored) {
            problems << "${sheet}: is not UTF-8 text. Save it as CSV UTF-8."
        } catch (IOException ignored) {
            problems << "${sheet}: cannot be read. Give the path of a sample sheet."
        }
        String separator = text.find('[,;\t]') ?: ','
        Map<Integer, List<String>> rows = [:]
        text.replaceFirst('^\ufeff', '').readLines().eachWithIndex { line, index ->
            List<String> values = split(line, separator, index + 1)
            if (values.any()) {
                rows[index + 1] = values
            }
        }
        rows
    }

    // Nextflow's splitCsv gives no row numbers, and misreads a doubled quote.
    private List<String> split(String line, String separator, int row) {
        String text = line + separator
        def cell = text =~ /\G(?:"((?:[^"]|"")*+)"|(?!")([^${separator}]*))${separator}/
        List<String> values = []
        int end = 0
        while (cell.find()) {
            values << (cell.group(1)?.replace('""', '"') ?: cell.group(2) ?: '').replaceAll("^${BLANK}+|${BLANK}+\\z", '')
            end = cell.end()
        }
        report(row, end < text.length() ? ['has a quote that does not close at the end of its cell'] : [])
        values
    }

    private List<String> headerProblems(List<String> header) {
        Set<String> names = columns.keySet()
        header.findAll { it && !(it in names) }.collect { "'${it}' is not a column; the columns are ${names.join(', ')}" } +
            names.findAll { header.count(it) > 1 }.collect { "the column ${it} is there twice" } +
            names.findAll { columns[it].required && !(it in header) }.collect { "the column ${it} is missing" }
    }

    private List<String> addRow(int row, List<String> header, List<String> values) {
        Map cells = columns.collectEntries { name, rule -> [name, name in header ? values[header.indexOf(name)] ?: null : null] }
        List<String> found = columns.findResults { name, rule -> cellProblem(cells, name, rule) }
        if (!cells.protocol && !cells.cycles && !'attached'.equalsIgnoreCase(cells.umis)) {
            found << 'needs a protocol or cycles'
        }
        if (cells.input_copies && cells.input_ng) {
            found << 'has both input_copies and input_ng; keep one'
        }
        if (values.withIndex().any { value, i -> value && !header[i] }) {
            found << 'has a cell under no column; put quotes around text that holds the separator'
        }
        found ?: addLane(row, cells)
    }

    /** Also turns a file's cell into an absolute path. */
    private String cellProblem(Map cells, String name, Map rule) {
        String value = cells[name]
        if (!value) {
            return rule.required ? "${name} is empty" : null
        }
        if (!rule.file) {
            return isAllowed(value, rule) ? null : "${name} is '${value}', but must be ${rule.expects}"
        }
        cells[name] = sheet.toAbsolutePath().resolveSibling(value).normalize()
        if (cells[name].toString().any { UNSAFE_IN_PATHS.contains(it) }) {
            return "${name} '${value}' has one of ${UNSAFE_IN_PATHS} in its path; rename it or link to it"
        }
        Files.isRegularFile(cells[name]) ? null : "${name} '${value}' is not a file; paths start from the sheet's folder"
    }

    private static boolean isAllowed(String value, Map rule) {
        List<String> parts = value.tokenize('/')
        value.matches(rule.pattern) && (!rule.fraction || parts.size() < 2 || parts[0].toLong() <= parts[1].toLong())
    }

    private List<String> addLane(int row, Map cells) {
        // Some file systems ignore letter case, so such names would share their reports.
        Map sample = samplesById.get(fileName(cells.sample).toLowerCase(Locale.ROOT), [row: row, cells: cells, lanes: []])
        List<String> found = columns
            .findAll { name, rule -> !rule.lane && cells[name].toString() != sample.cells[name].toString() }
            .collect { name, rule -> "${name} differs from row ${sample.row}; a sample's lanes must agree" }
        List<Path> lane = columns.findResults { name, rule -> rule.lane ? cells[name] : null }
        lane.each { file ->
            Integer earlier = rowsByFile.putIfAbsent([cells.sample, file.toRealPath()], row)
            if (earlier) {
                found << "repeats a file of row ${earlier}, whose reads would count twice"
            }
        }
        sample.lanes << lane
        found
    }

    /** The name itself if it is safe in any path; else what is safe of it, and a hash of it all. */
    private static String fileName(String sample) {
        String safe = sample.replaceAll('^[.-]|[^A-Za-z0-9._-]+', '_')
        safe == sample ? sample : "${safe}-${sample.getBytes('UTF-8').digest('SHA-256').take(6)}"
    }

    private void report(int row, List<String> found) {
        found.each { problems << "${sheet}, row ${row}: ${it}." }
    }
}
