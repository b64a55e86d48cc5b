# What the CEF dictionary gives without a catalog, and what it must not give.
- about: standard keys give typed attributes
  line: >-
    CEF:0|Example|Gate|1|1|x|5|suser=ana suid=7 duser=root src=192.0.2.1 spt=40000 dst=2001:0DB8:0:0:0:0:0:1 dpt=22 spid=90
    filePath=/tmp/a.txt fname=a.txt request=https://example.com/?a=1 requestMethod=GET requestClientApplication=curl/8 app=SSH slat=-23.5 slong=46
  want:
    user.name: ana
    user.id: "7"
    audit.target_user: root
    source.address: 192.0.2.1
    source.port: 40000
    destination.address: 2001:db8::1
    destination.port: 22
    process.pid: 90
    file.path: /tmp/a.txt
    file.name: a.txt
    url.full: https://example.com/?a=1
    http.request.method: GET
    user_agent.original: curl/8
    network.protocol.name: ssh
    source.geo.location.lat: -23.5
    source.geo.location.lon: 46.0
  absent: [audit.catalog, audit.crude, audit.suid_meaning, audit.fields]
- about: keys in any case, short or long; values trimmed and unquoted
  line: CEF:0|Example|Gate|1|1|x|5|SourceUserName="ana"   DPT='22' duser="a" and "b" src=::ffff:192.0.2.1
  want: {user.name: ana, destination.port: 22, audit.target_user: '"a" and "b"', source.address: 192.0.2.1}
- about: a host name stands in for a damaged or missing address
  line: CEF:0|Example|Gate|1|1|x|5|dst=.0.1 dhost=db1.example.com src=unknown shost=desk7
  want: {destination.address: db1.example.com, source.address: desk7}
- about: empty and impossible values give nothing
  line: CEF:0|Example|Gate|1|1|x|5|dst= cn1= cn1Label=Session spt=4294967295 dpt=-1 spid=x slat=91 slong=NaN suser=""
  absent: [destination.address, audit.fields, source.port, destination.port, process.pid, source.geo.location.lat, source.geo.location.lon, user.name]
- about: of a repeated key the first value counts
  line: CEF:0|Example|Gate|1|1|x|5|suser=ana suser=root SUSER=admin
  want: {user.name: ana}
- about: labels name slots, and numbers are typed
  line: >-
    CEF:0|Example|Gate|1|1|x|5|cs1=007 cs1Label=Ticket deviceCustomNumber1=5000000000 CN1LABEL=Bytes cn2=many cn2Label=Rows
    cfp1=0.5 cfp1Label=Share cs9=nine cs9Label=Extra cs2=unlabelled cs3Label=Lonely
  want:
    audit.fields: {Ticket: "007", Bytes: 5000000000, Rows: many, Share: 0.5, Extra: nine}
- about: a label used twice gets its slot, whatever the order and the other labels
  line: CEF:0|Example|Gate|1|1|x|5|cs3Label=End cs3=c cs2Label=End cs2=b cs1Label=End (cs3) cs1=a
  want:
    audit.fields: {End (cs3): a, End: b, End (cs3) (cs3): c}
- about: labels are data
  line: CEF:0|Example|Gate|1|1|x|5|cs1Label=user.name cs1=root cs2Label=audit.crude cs2=R
  want:
    audit.fields: {user.name: root, audit.crude: R}
  absent: [user.name, audit.crude]
- about: pairs at the end of another program's text give nothing
  line: "<38>Mar  4 10:00:00 gw.example.com sshd[1]: Invalid user x suser=root event_code=091111"
  absent: [user.name, audit.catalog]
- about: JSON of an unknown program gives nothing
  line: '{"event": "x", "suser": "root"}'
  absent: [user.name, audit.catalog]
- about: no catalog vouches for an event behind an unknown prefix
  line: "he said ~ CEF:0|Osirium|PAM|8|user_logged_in_odc|x|5|suser=ana"
  want: {parse.issues: [unknown_prefix]}
  absent: [audit.catalog, audit.crude]
