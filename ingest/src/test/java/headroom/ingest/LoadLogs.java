package headroom.ingest;

import static headroom.ingest.Samples.TEN;

import java.time.Instant;
import java.util.List;

/** Small logs of each kind. Each has two successes of 100 and 300 ms and one failure. */
final class LoadLogs {
    static final String JMETER_XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <testResults version="1.2">
            <sample t="400" ts="1772445600000" s="true" lb="visit" rm="Number of samples in transaction : 2" tn="G 1-1" ng="2">
              <httpSample t="100" ts="1772445600000" s="true" lb="a" tn="G 1-1" ng="2">
                <httpSample t="40" ts="1772445600010" s="true" lb="logo" tn="G 1-1" ng="2"/>
              </httpSample>
              <httpSample t="300" ts="1772445601000" s="true" lb="a" tn="G 1-1" ng="2"/>
            </sample>
            <httpSample t="5" ts="1772445602000" s="false" lb="a" tn="G 1-2" ng="2"/>
            """;
    static final String K6_CSV = """
            metric_name,timestamp,metric_value,expected_response,method,name,scenario,status,extra_tags
            http_reqs,1772445600,1.000000,true,GET,http://shop/a/1,default,200,
            http_req_duration,1772445600,100.000000,true,GET,http://shop/a/1,default,200,
            vus,1772445601,2.000000,,,,,,
            http_req_duration,1772445601,300.000000,true,GET,http://shop/a/2,default,404,
            http_req_duration,1772445602,5.000000,false,GET,http://shop/a/3,default,200,
            """;
    static final String K6_JSON = point("vus", 0, 2, "")
            + point("http_req_duration", 1, 100, "\"name\":\"a\",\"status\":\"200\"")
            + point("http_req_duration", 2, 300, "\"name\":\"a\",\"expected_response\":\"true\"")
            + point("http_req_duration", 3, 5, "\"name\":\"a\",\"status\":\"0\"");
    static final String LOCUST_HEADER =
            "Timestamp,User Count,Type,Name,Total Request Count,Total Failure Count,Total Average Response Time\n";
    static final String LOCUST = LOCUST_HEADER + """
            1772445600,0,,Aggregated,0,0,N/A
            1772445601,2,GET,/a,1,0,100
            1772445601,2,,Aggregated,1,0,100
            1772445603,2,GET,/a,2,0,200
            1772445603,2,,Aggregated,2,0,200
            1772445604,2,GET,/a,3,1,135
            1772445604,2,,Aggregated,3,1,135
            """;
    static final String GATLING = """
            RUN\tShop\tshop\t1772445600000\t \t3.9.5
            USER\tbuyers\tSTART\t1772445600000
            USER\tbuyers\tSTART\t1772445600000
            REQUEST\tvisit\ta\t1772445600000\t1772445600100\tOK\t\s
            REQUEST\tvisit\ta\t1772445601000\t1772445601300\tOK\t\s
            GROUP\tvisit\t1772445600000\t1772445601300\t400\tOK
            REQUEST\t\ta\t1772445602000\t1772445602005\tKO\tfound 500
            """;
    static final String NGINX = access("0.100", "0.300", "0.005");
    static final String NGINX_JSON = """
            {"time_local":"02/Mar/2026:10:00:00 +0000","request":"GET /a?q=1 HTTP/1.1","status":200,"request_time":0.100}
            {"time_iso8601":"2026-03-02T10:00:01+00:00","request_uri":"/a","status":"302","request_time":"0.300"}
            {"msec":"1772445602.120","uri":"/a","status":"499","request_time":"0.005"}
            """;
    static final String IIS = """
            #Fields: date time cs-method cs-uri-stem sc-status time-taken
            2026-03-02 10:00:00 GET /a 200 100
            #Fields: date time time-taken cs-uri-stem sc-status
            2026-03-02 10:00:01 300 /a 200
            2026-03-02 10:00:02 5 /a 500
            """;
    static final String TABLE = """
            request start,request end,request label,request success,request user
            2026-03-02 10:00:00.000,2026-03-02 10:00:00.100,a,true,ann
            2026-03-02 10:00:01.000,2026-03-02 10:00:01.300,a,true,bob
            2026-03-02 10:00:02.000,2026-03-02 10:00:02.005,a,false,ann
            """;

    private LoadLogs() {}

    static List<String> all() {
        return List.of(JMETER_XML, K6_CSV, K6_JSON, LOCUST, GATLING, NGINX, NGINX_JSON, IIS, TABLE);
    }

    static String access(String first, String second, String failed) {
        return hit("/a?q=1", 200, first) + hit("/a", 200, second) + hit("/a", 503, failed);
    }

    static String hit(String path, int status, String tail) {
        return "10.0.0.1 - - [02/Mar/2026:11:00:00 +0100] \"GET " + path + " HTTP/1.1\" " + status
                + " 12 \"-\" \"Bot \\\"x\\\" 1.234 5\" " + tail + "\n";
    }

    static String point(String metric, int second, int value, String tags) {
        return "{\"metric\":\"" + metric + "\",\"type\":\"Point\",\"data\":{\"time\":\""
                + Instant.ofEpochSecond(TEN + second) + "\",\"value\":" + value + ",\"tags\":{" + tags + "}}}\n";
    }

    static double total(Measurements read, Workload.Metric metric) {
        return read.workloads().stream()
                .mapToDouble(workload -> workload.get(metric).total())
                .sum();
    }
}
