/** Checks the pipeline's settings before any task runs. */
class Settings {
    /** One line for each fault. */
    final List<String> problems = []

    /** Each option of summarize that fails the run, with its cause. */
    final List<Map> gates = []

    Settings(Map params, String containerEngine) {
        String verdict = text(params.fail_on ?: null).toLowerCase(Locale.ROOT)
        if (verdict in ['fail', 'warn', 'inconclusive']) {
            gate("--fail-on ${verdict}", "verdict is ${verdict.toUpperCase(Locale.ROOT)} or worse")
        } else if (verdict) {
            problems << "--fail_on takes fail, warn or inconclusive, not ${params.fail_on}"
        }

        String share = text(params.max_foreign_share)
        if (share.isNumber() && share.toDouble() >= 0 && share.toDouble() <= 1) {
            gate("--max-foreign-share ${share}", "foreign share is above ${share}")
        } else if (share) {
            problems << "--max_foreign_share takes a share from 0 to 1, such as 0.01, not ${share}"
        }

        String keep = text(params.require_keep).toLowerCase(Locale.ROOT)
        if (keep == 'true') {
            gate('--require-keep', 'decision is not keep')
        } else if (!(keep in ['', 'false'])) {
            problems << "--require_keep takes true or false, not ${params.require_keep}"
        }

        String limit = text(params.max_calling_limit)
        if (limit && !(limit.isNumber() && limit.toDouble() > 0 && limit.toDouble() < 1)) {
            problems << "--max_calling_limit takes a fraction over 0 and under 1, such as 0.005, not ${limit}"
        }

        // These engines see no local build, and would look for a bare name on Docker Hub.
        String image = text(params.container)
        if (containerEngine in ['apptainer', 'singularity'] && !image.contains('/') && !new File(image).exists()) {
            problems << "umibranch has no published image, and '${image}' is no file. " +
                'Build umibranch.sif as docs/install.md says, and give --container /path/to/umibranch.sif'
        }
    }

    private void gate(String option, String cause) {
        gates << [option: option, cause: cause]
    }

    private static String text(Object value) {
        value == null ? '' : value.toString()
    }
}
