package link

import (
	"net"

	"golang.org/x/sys/unix"
)

func inspect(socket *net.TCPConn) (state tcpState) {
	raw, err := socket.SyscallConn()
	if err != nil {
		return state
	}
	// On a failure the state stays unknown, as it is on other systems.
	_ = raw.Control(func(fd uintptr) {
		info, err := unix.GetsockoptTCPInfo(int(fd), unix.IPPROTO_TCP, unix.TCP_INFO)
		if err != nil {
			return
		}
		pending, err := unix.IoctlGetInt(int(fd), unix.SIOCOUTQ)
		if err != nil {
			return
		}
		state = tcpState{
			known:          true,
			closed:         info.State != unix.BPF_TCP_ESTABLISHED,
			acknowledged:   info.Bytes_acked,
			unacknowledged: pending,
			window:         int(info.Snd_wnd),
		}
	})
	return state
}
