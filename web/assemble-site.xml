<!-- Puts the site together in ${dist}, from static/ and what TeaVM compiled. -->
<project default="zip">
  <property name="static" location="${root}/static"/>

  <macrodef name="fill">
    <attribute name="from"/>
    <attribute name="to"/>
    <element name="marks" implicit="true"/>
    <sequential>
      <copy file="@{from}" tofile="@{to}" overwrite="true" encoding="UTF-8">
        <filterset begintoken="/* build: " endtoken=" */" recurse="false">
          <marks/>
        </filterset>
      </copy>
    </sequential>
  </macrodef>

  <!-- A script's text, made safe to stand inside an HTML element. -->
  <macrodef name="inline">
    <attribute name="name"/>
    <sequential>
      <loadfile property="inline.@{name}" srcFile="${dist}/@{name}.js" encoding="UTF-8">
        <filterchain>
          <replacestring from="&lt;/script" to="&lt;\/script"/>
          <replacestring from="&lt;!--" to="&lt;\!--"/>
        </filterchain>
      </loadfile>
    </sequential>
  </macrodef>

  <target name="files">
    <copy todir="${dist}" overwrite="true">
      <fileset dir="${static}" excludes="antinode.js service-worker.js css/**"/>
    </copy>
    <concat destfile="${dist}/antinode.css" encoding="UTF-8" outputencoding="UTF-8">
      <filelist dir="${static}/css" files="base.css layout.css panel.css results.css response.css study.css tuning.css sheets.css embed.css"/>
      <filterchain><replaceregex pattern="/\*.*?\*/|^ +" replace="" flags="g"/></filterchain>
    </concat>
    <copy file="${root}/LICENSE" tofile="${dist}/LICENSE.txt"/>
    <!-- Has Chromium compile the page's functions off the main thread, and not each at its first call. -->
    <concat destfile="${dist}/page.js" encoding="UTF-8" outputencoding="UTF-8">
      <header>//# allFunctionsCalledOnLoad&#10;</header>
      <file file="${parts}/page.js"/>
    </concat>
    <loadfile property="engine" srcFile="${parts}/engine.js" encoding="UTF-8"/>
    <loadfile property="runtime" srcFile="${parts}/wasm-runtime.js" encoding="UTF-8"/>
    <fill from="${static}/antinode.js" to="${dist}/antinode.js">
      <filter token="compiled engine" value="${engine}"/>
      <filter token="Wasm runtime" value="${runtime}"/>
    </fill>
  </target>

  <!-- index.html, with each file that it links to put in its place. -->
  <target name="single-file" depends="files">
    <property name="single" location="${parts}/single.html"/>
    <copy file="${static}/index.html" tofile="${single}" overwrite="true"/>
    <loadfile property="styles" srcFile="${dist}/antinode.css" encoding="UTF-8"/>
    <loadresource property="notices" encoding="UTF-8">
      <concat encoding="UTF-8" outputencoding="UTF-8"><filelist dir="${dist}" files="NOTICE.txt,LICENSE.txt"/></concat>
    </loadresource>
    <loadfile property="icon" srcFile="${static}/icon.svg" encoding="UTF-8">
      <filterchain>
        <striplinebreaks/>
        <replacestring from="#" to="%23"/>
        <replacestring from='"' to="'"/>
      </filterchain>
    </loadfile>
    <inline name="antinode"/>
    <inline name="worker"/>
    <inline name="page"/>
    <inline name="start"/>
    <replaceregexp file="${single}" encoding="UTF-8" flags="g" replace=""
        match=' *&lt;(script|link rel="(stylesheet|manifest|apple-touch-icon)").*\r?\n'/>
    <replace file="${single}" encoding="UTF-8">
      <replacefilter token="icon.svg" value="data:image/svg+xml,/* build: icon */"/>
      <replacefilter token="&lt;/head&gt;" value="&lt;style&gt;/* build: styles */&lt;/style&gt;&lt;/head&gt;"/>
      <replacefilter token="&lt;/body&gt;">
        <replacevalue><![CDATA[<script id="engine-source">/* build: antinode */</script>
<script id="worker-source" type="text/plain">/* build: worker */</script>
<script>/* build: page */</script>
<script>/* build: start */</script>
<script type="text/plain">/* build: notices */</script>
</body>]]></replacevalue>
      </replacefilter>
    </replace>
    <fill from="${single}" to="${dist}/antinode-offline.html">
      <filter token="icon" value="${icon}"/>
      <filter token="styles" value="${styles}"/>
      <filter token="antinode" value="${inline.antinode}"/>
      <filter token="worker" value="${inline.worker}"/>
      <filter token="page" value="${inline.page}"/>
      <filter token="start" value="${inline.start}"/>
      <filter token="notices" value="${notices}"/>
    </fill>
  </target>

  <target name="service-worker" depends="single-file">
    <fileset id="kept" dir="${dist}" excludes="service-worker.js *.ts"/>
    <pathconvert property="files" refid="kept" dirsep="/" pathsep=" ">
      <map from="${dist}${file.separator}" to=""/>
    </pathconvert>
    <delete dir="${parts}/sums"/>
    <checksum algorithm="SHA-256" todir="${parts}/sums" pattern="{1}={0} " totalproperty="version" forceoverwrite="true">
      <fileset refid="kept"/>
    </checksum>
    <loadresource property="sums">
      <concat><fileset dir="${parts}/sums"/></concat>
      <filterchain><striplinebreaks/></filterchain>
    </loadresource>
    <fill from="${static}/service-worker.js" to="${dist}/service-worker.js">
      <filter token="version" value="${version}"/>
      <filter token="files" value="${files}"/>
      <filter token="sums" value="${sums}"/>
    </fill>
  </target>

  <target name="zip" depends="service-worker">
    <delete file="${dist}/../antinode-site.zip"/>
    <zip destfile="${dist}/../antinode-site.zip" basedir="${dist}"/>
  </target>
</project>
